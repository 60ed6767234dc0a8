package topo.code.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.code.Scan;
import topo.code.Scans;
import topo.code.model.Command;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void clickCommandsAreNamedFromTheInstalledScriptDown() {
        Scan scan = Scans.of(folder, "pyproject.toml", "[project.scripts]\nvcs = 'tool.cli:main'", "tool/cli.py", """
            import click
            def verbose(function):
                return click.option("-v", "--verbose", is_flag=True)(function)
            @click.group()
            def main(): ...
            @click.group("remote")
            def remotes(): ...
            @remotes.command()
            @click.argument("urls", nargs=-1)
            @click.option("--kind", type=click.Choice(["git", "hg"]), default="git")
            @verbose
            def add_all(urls, kind, verbose):
                '''Add remotes.'''
            main.add_command(remotes)
            """);

        assertThat(scan.commands())
                .extracting(Command::call, command -> command.doc().text())
                .containsExactly(tuple("vcs remote add-all", "Add remotes."));
        assertThat(Shown.parameters(scan.commands().get(0).parameters()))
                .containsExactly(
                        "argument urls? [string]", "option --kind? git|hg = \"git\"", "option --verbose? boolean");
    }

    @Test
    void typerReadsTheSignature() {
        Scan scan = Scans.of(folder, "crew.py", """
            from typing import Annotated
            import typer
            app, users = typer.Typer(), typer.Typer()
            app.add_typer(users, name="users")
            @users.command("new")
            def create(ctx: typer.Context, name: str, age: Annotated[int, typer.Option("--years")],
                           dry_run: bool = False): ...
            """);

        assertThat(scan.commands()).extracting(Command::call).containsExactly("crew users new");
        assertThat(Shown.parameters(scan.commands().get(0).parameters()))
                .containsExactly("argument name string", "option --years integer", "option --dry-run? boolean = false");
    }

    @Test
    void argparseGivesItsLeavesAndDjangoItsManagementCommands() {
        Scan scan = Scans.of(folder, "pack.py", """
            import argparse
            def build(args): ...
            def main():
                common = argparse.ArgumentParser(add_help=False)
                common.add_argument("-q", action="store_true")
                commands = argparse.ArgumentParser(prog="pk").add_subparsers()
                parser = commands.add_parser("build", parents=[common])
                parser.add_argument("files", nargs="+")
                parser.add_argument_group().add_argument("-j", "--jobs", type=int, default=2)
                parser.set_defaults(run=build)
            """, "shop/management/commands/restock.py", """
            from django.core.management.base import BaseCommand
            class Command(BaseCommand):
                def add_arguments(self, parser):
                    parser.add_argument("sku")
            """);

        assertThat(scan.commands()).extracting(Command::call).containsExactly("pk build", "manage.py restock");
        assertThat(Shown.parameters(scan.commands().get(0).parameters()))
                .containsExactly("option -q? boolean", "argument files [string]", "option --jobs? integer = 2");
        assertThat(scan.commands().get(0).code().line()).isEqualTo(2);
        assertThat(Shown.parameters(scan.commands().get(1).parameters())).containsExactly("argument sku string");
    }
}
