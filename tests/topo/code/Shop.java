package topo.code;

import java.nio.file.Path;

/** A small web application with a file of each role. */
public final class Shop {
    private static final String ORDERS = """
        from fastapi import APIRouter, Depends
        from fastapi.security import HTTPBearer
        from pydantic import BaseModel
        import store

        router = APIRouter(prefix="/orders")
        current_user = HTTPBearer()  # authenticates

        class Order(BaseModel):
            item: str
            quantity: int = 1

        @router.get("")
        def list_orders(limit: int = 20) -> list[Order]:
            '''List the orders.'''
            return store.load()

        @router.post("", dependencies=[Depends(current_user)])
        def create_order(order: Order) -> Order:
            '''Place an order.'''
            return store.keep(order)

        @router.get("/{order_id}")
        def get_order(order_id: int) -> Order:
            '''Fetch one order.'''
            return store.load()[order_id]

        @router.delete("/{order_id}")
        def delete_order(order_id: int):
            pass
        """.replace("'''", "\"\"\"");
    private static final String STORE = """
        def load():
            return db.execute("SELECT * FROM orders")

        def keep(order):
            db.execute("INSERT INTO orders VALUES (?)", order)
        """;
    private static final String PRICING = """
        def add_tax(net: float, rate: float = 0.2) -> float:
            '''Add tax to a price.'''
            return net * (1 + rate)
        """.replace("'''", "\"\"\"");

    private Shop() {}

    public static Path write(Path dir) {
        Scans.write(dir, "pyproject.toml", "[project]\nname = 'shop'\ndependencies = ['fastapi', 'pytest']\n");
        Scans.write(
                dir,
                "main.py",
                "from fastapi import FastAPI\nimport orders\napp = FastAPI()\napp.include_router(orders.router)\n");
        Scans.write(
                dir,
                "utils.py",
                "from typing import Callable\ndef retry(step: Callable[[], int]) -> int:\n    return step()\n");
        return Scans.write(dir, "orders.py", ORDERS, "store.py", STORE, "pricing.py", PRICING);
    }
}
