package topo.code.javascript;

import static topo.code.model.EffectRule.calls;
import static topo.code.model.EffectRule.uses;
import static topo.code.model.SideEffect.Access.READ;
import static topo.code.model.SideEffect.Access.WRITE;
import static topo.code.model.SideEffect.Kind.AUTH_CONTEXT;
import static topo.code.model.SideEffect.Kind.DATABASE;
import static topo.code.model.SideEffect.Kind.FILES;
import static topo.code.model.SideEffect.Kind.LOGGING;
import static topo.code.model.SideEffect.Kind.NETWORK;
import static topo.code.model.SideEffect.Kind.PROCESSES;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.EffectRule;

/** The calls of Node.js and of its common database and HTTP clients that have a side effect. */
final class JsEffects {
    private static final String FILE_SYSTEMS = "fs fse fsp fsExtra fsPromises fs.promises";
    private static final String STORES = "prisma*.* *Prisma.* db.* tx.* *Repository *repository *Repo repo *Model model"
            + " models.* manager entityManager em collection knex db tx trx";
    private static final String CLIENTS = "axios got ky superagent http httpService httpClient";

    static final List<EffectRule> RULES = List.of(
            calls(LOGGING, WRITE, "console.* logger.* Logger.* log.* winston.*"),
            calls(
                    FILES,
                    WRITE,
                    on(
                            FILE_SYSTEMS,
                            "write* append* mkdir* mkdtemp* rm* unlink* rename* copy* cp* move* remove*"
                                    + " output* ensure* emptyDir* chmod* chown* truncate* symlink* createWriteStream")),
            calls(
                    FILES,
                    WRITE,
                    "writeFile* appendFile* mkdir mkdirSync rm rmSync unlink unlinkSync renameSync copyFile*"
                            + " createWriteStream rimraf*"),
            calls(
                    FILES,
                    READ,
                    on(FILE_SYSTEMS, "*") + " readFile* readdir* existsSync statSync createReadStream globSync"),
            calls(
                    PROCESSES,
                    WRITE,
                    "exec execSync execFile* spawn spawnSync fork execa* child_process.* childProcess.* cp.exec*"
                            + " cp.spawn* shell.exec process.exit process.kill"),
            calls(NETWORK, WRITE, on(CLIENTS, "post put patch delete") + " *.sendMail"),
            calls(
                    NETWORK,
                    READ,
                    on(CLIENTS + " https", "get head request") + " fetch axios got ky WebSocket net.connect"),
            calls(
                    DATABASE,
                    WRITE,
                    on(
                            STORES,
                            "create createMany* save insert* update* upsert delete* remove softDelete"
                                    + " softRemove destroy increment decrement persist* flush")),
            calls(
                    DATABASE,
                    WRITE,
                    "*.insertOne *.insertMany *.updateOne *.updateMany *.deleteOne *.deleteMany *.bulkCreate"
                            + " *.bulkWrite *.findOrCreate *.findByIdAnd* *.findOneAnd* *.insertInto *.updateTable"
                            + " *.deleteFrom *.executeRaw* *.save query.insert* query.patch* knex.**.update knex.**.del"
                            + " redis*.set* redis*.del"),
            calls(DATABASE, READ, on(STORES, "find* count* aggregate groupBy select* exist* query execute prepare")),
            calls(
                    DATABASE,
                    READ,
                    "*.findOne* *.findMany *.findUnique* *.findFirst* *.findById *.findByPk *.findAndCount*"
                            + " *.countDocuments *.createQueryBuilder *.selectFrom *.queryRaw* pool.query pool.execute"
                            + " client.query connection.query connection.execute sequelize.query dataSource.query knex"
                            + " redis*.get"),
            uses(
                    AUTH_CONTEXT,
                    on("req request", "user auth session currentUser userId isAuthenticated")
                            + " locals.user session.user CurrentUser AuthUser GetUser"),
            calls(AUTH_CONTEXT, READ, "getServerSession getSession currentUser auth CurrentUser AuthUser GetUser"));

    private JsEffects() {}

    /** Each of the methods on each of the owners. */
    private static String on(String owners, String methods) {
        return Stream.of(owners.split(" "))
                .flatMap(owner -> Stream.of(methods.split(" ")).map(method -> owner + "." + method))
                .collect(Collectors.joining(" "));
    }
}
