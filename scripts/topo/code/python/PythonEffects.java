package topo.code.python;

import java.util.List;
import topo.code.model.EffectRule;
import topo.code.model.SideEffect.Access;
import topo.code.model.SideEffect.Kind;

/** The calls of Python's standard library and common packages that have a side effect. */
final class PythonEffects {
    static final List<EffectRule> RULES = List.of(
            EffectRule.calls(Kind.PROCESSES, Access.WRITE, """
                subprocess.run subprocess.*call subprocess.*output subprocess.Popen Popen check_output check_call
                os.system os.popen os.exec* os.spawn* os.kill os.fork asyncio.create_subprocess_*\
                """),
            EffectRule.calls(Kind.NETWORK, Access.WRITE, """
                requests.post requests.put requests.patch requests.delete requests.request
                httpx.post httpx.put httpx.patch httpx.delete httpx.request
                *client.post *client.put *client.patch *client.request *session.post *session.put *session.request
                smtplib.SMTP* emails.Message *.sendmail send_mail *.put_object *.delete_object *.upload_file*
                *.apply_async\
                """),
            EffectRule.calls(Kind.NETWORK, Access.READ, """
                requests.get requests.head requests.Session httpx.get httpx.head httpx.stream httpx.*Client
                *http_client.get urlopen *.urlopen *.urlretrieve aiohttp.ClientSession socket.socket
                socket.create_connection boto3.client boto3.resource\
                """),
            EffectRule.calls(Kind.DATABASE, Access.WRITE, """
                *session.add *session.add_all *session.delete *session.merge *session.commit *session.flush
                db.add db.add_all db.delete db.commit conn*.commit query.**delete query.**update
                objects.**create objects.**update objects.**delete serializer.save instance.save
                *.insert_one *.insert_many *.update_one *.update_many *.replace_one *.delete_one *.delete_many
                *.to_sql *redis.set *redis.delete *repo*.create* *repo*.update* *repo*.delete* *repo*.save*\
                """),
            EffectRule.calls(Kind.DATABASE, Access.READ, """
                *session.query *session.exec *session.execute *session.scalar* *session.refresh db.query db.exec*
                db.scalar* db.get query.filter* query.get* query.all query.first objects.* get_object_or_404
                cur*.execute* conn*.execute* conn*.fetch* sqlite3.connect psycopg*.connect *.find_one *.read_sql*
                *redis.get *repo*.get* *repo*.find* *repo*.list*\
                """),
            EffectRule.calls(Kind.FILES, Access.WRITE, """
                *.write_text *.write_bytes *.mkdir *.rmdir *.unlink *.touch os.remove os.rename os.replace
                os.makedirs os.chmod os.symlink shutil.copy* shutil.move shutil.rmtree shutil.make_archive
                json.dump pickle.dump *.to_csv *.to_excel *.to_parquet *.savefig tempfile.mk* tempfile.*Temporary*\
                """),
            EffectRule.calls(Kind.FILES, Access.READ, """
                open io.open gzip.open aiofiles.open *path.open Path.open *.read_text *.read_bytes *.iterdir *.glob
                *.rglob os.listdir os.scandir os.walk os.stat path.exists json.load pickle.load *.read_csv
                *.read_excel *.read_parquet\
                """),
            EffectRule.calls(
                    Kind.LOGGING, Access.WRITE, "print logging.* *logger.* *LOGGER.* log.* click.echo typer.echo"),
            EffectRule.uses(Kind.AUTH_CONTEXT, """
                current_user CurrentUser get_current_user get_current_active_user request.user request.auth
                request.session request.cookies request.COOKIES request.authorization state.user g.user
                flask.session get_jwt_identity get_jwt\
                """));

    private PythonEffects() {}
}
