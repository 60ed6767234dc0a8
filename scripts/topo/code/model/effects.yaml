# The calls and names that mean a side effect. EffectRule describes the rows and their patterns.
javascript: &javascript
  logging write: console.* logger.* Logger.* log.* winston.*
  files write: (fs|fse|fsp|fsExtra|fsPromises|fs.promises).(write*|append*|mkdir*|mkdtemp*|rm*|unlink*|rename*|copy*|cp*
    |move*|remove*|output*|ensure*|emptyDir*|chmod*|chown*|truncate*|symlink*|createWriteStream) writeFile* appendFile*
    mkdir mkdirSync rm rmSync unlink unlinkSync renameSync copyFile* createWriteStream rimraf*
  files read: (fs|fse|fsp|fsExtra|fsPromises|fs.promises).* readFile* readdir* existsSync statSync createReadStream globSync
  processes write: exec execSync execFile* spawn spawnSync fork execa* child_process.* childProcess.* cp.exec* cp.spawn*
    shell.exec process.exit process.kill
  network write: (axios|got|ky|superagent|http|httpService|httpClient).(post|put|patch|delete) *.sendMail
  network read: (axios|got|ky|superagent|http|https|httpService|httpClient).(get|head|request) fetch axios got ky
    WebSocket net.connect
  database write: (prisma*.*|*Prisma.*|db.*|tx.*|*Repository|*repository|*Repo|repo|*Model|model|models.*|manager
    |entityManager|em|collection|knex|db|tx|trx).(create|createMany*|save|insert*|update*|upsert|delete*|remove
    |softDelete|softRemove|destroy|increment|decrement|persist*|flush) *.(insert|update|delete)(One|Many)
    *.(bulkCreate|bulkWrite|findOrCreate|findByIdAnd*|findOneAnd*|insertInto|updateTable|deleteFrom|executeRaw*|save)
    query.insert* query.patch* knex.**.update knex.**.del redis*.set* redis*.del
  database read: (prisma*.*|*Prisma.*|db.*|tx.*|*Repository|*repository|*Repo|repo|*Model|model|models.*|manager
    |entityManager|em|collection|knex|db|tx|trx).(find*|count*|aggregate|groupBy|select*|exist*|query|execute|prepare)
    *.find(One*|Many|Unique*|First*|ById|ByPk|AndCount*) *.(countDocuments|createQueryBuilder|selectFrom|queryRaw*)
    (pool|connection).(query|execute) (client|sequelize|dataSource).query knex redis*.get
  auth_context use: (req|request).(user|auth|session|currentUser|userId|isAuthenticated) locals.user session.user
    CurrentUser AuthUser GetUser
  auth_context read: getServerSession getSession currentUser auth CurrentUser AuthUser GetUser
typescript: *javascript
python:
  processes write: subprocess.(run|*call|*output|Popen) Popen check_output check_call
    os.(system|popen|exec*|spawn*|kill|fork) asyncio.create_subprocess_*
  network write: (requests|httpx).(post|put|patch|delete|request) *client.(post|put|patch|request)
    *session.(post|put|request) smtplib.SMTP* emails.Message send_mail
    *.(sendmail|put_object|delete_object|upload_file*|apply_async)
  network read: requests.(get|head|Session) httpx.(get|head|stream|*Client) *http_client.get urlopen *.urlopen
    *.urlretrieve aiohttp.ClientSession socket.socket socket.create_connection boto3.client boto3.resource
  database write: (*session|db).(add|add_all|delete|commit) *session.(merge|flush) conn*.commit query.**(delete|update)
    objects.**(create|update|delete) serializer.save instance.save *.(insert|update|delete)_(one|many) *.replace_one
    *.to_sql *redis.set *redis.delete *repo*.(create|update|delete|save)*
  database read: (*session|db).(query|scalar*) *session.(exec|execute|refresh) db.exec* db.get
    query.(filter*|get*|all|first) objects.* get_object_or_404 cur*.execute* conn*.execute* conn*.fetch* sqlite3.connect
    psycopg*.connect *.find_one *.read_sql* *redis.get *repo*.(get|find|list)*
  files write: os.(remove|rename|replace|makedirs|chmod|symlink) shutil.(copy*|move|rmtree|make_archive) json.dump
    pickle.dump *.(write_text|write_bytes|mkdir|rmdir|unlink|touch|to_csv|to_excel|to_parquet|savefig) tempfile.mk*
    tempfile.*Temporary*
  files read: open (io|gzip|aiofiles|*path|Path).open *.read_(text|bytes|csv|excel|parquet) *.(iterdir|glob|rglob)
    os.(listdir|scandir|walk|stat) path.exists json.load pickle.load
  logging write: print logging.* *logger.* *LOGGER.* log.* click.echo typer.echo
  auth_context use: current_user CurrentUser get_current_user get_current_active_user state.user g.user flask.session
    request.(user|auth|session|cookies|COOKIES|authorization) get_jwt_identity get_jwt
go:
  files write: os.(WriteFile|Create*|OpenFile|Mkdir*|Remove*|Rename|Chmod|Chown|Symlink|Truncate) ioutil.WriteFile
    ioutil.Temp* *.SaveUploadedFile
  files read: (os|ioutil).(ReadFile|ReadDir) os.(Open|Stat|Lstat) filepath.Walk* filepath.Glob http.ServeFile
  processes write: exec.Command* os.StartProcess os.Exit syscall.Exec syscall.Kill
  network write: http.Post* *lient.Post* smtp.SendMail http.ListenAndServe* net.Listen*
  network read: http.Get http.Head http.NewRequest* *lient.Do net.Dial* net.Lookup* grpc.Dial* grpc.NewClient
  database write: (db|DB|tx|pool).(|**.)(Exec*|Create*|Save|Update*|Delete*|Insert*|NewInsert|NewUpdate|NewDelete)
    *.(ExecContext|NamedExec*|MustExec|AutoMigrate) *.(Insert|Update|Delete)(One|Many)
  database read: (db|DB|tx|pool).(|**.)(Query*|Find*|First|Last|Take|Get*|List*|Select*|Count*|Scan|Raw|NewSelect)
    *.QueryContext *.QueryRow* *.FindOne sql.Open gorm.Open
  logging write: log.* slog.* logrus.* *ogger.* fmt.Print*
  auth_context read: auth.FromContext jwtauth.FromContext jwt.ExtractClaims sessions.Default session.Get
    *.(BasicAuth|GetUserID|CurrentUser|GetCurrentUser|UserFromContext|ClaimsFromContext)
java:
  files write: Files.(write*|create*|delete*|move|copy|newOutputStream|newBufferedWriter) FileWriter FileOutputStream
    RandomAccessFile FileUtils.(write|delete|copy)* *.mkdirs *.createNewFile
  files read: Files.(read*|lines|list|walk*|exists|newInputStream|newBufferedReader) FileReader FileInputStream
    FileUtils.read* *.listFiles
  processes write: ProcessBuilder getRuntime.exec System.exit
  network write: ServerSocket *.postFor(Object|Entity) *estTemplate.(put|delete) *Client.(post|put|patch|delete)
    *ailSender.send kafkaTemplate.send* *.convertAndSend
  network read: Socket *.getFor(Object|Entity) *estTemplate.exchange *ebClient.get *estClient.get
    *ttpClient.(send*|execute) HttpRequest.newBuilder *.newCall *.openConnection *.openStream
  database write: (*epository|*Repo|repo|*Dao|*DAO|dao|*dbcTemplate|mongoTemplate|entityManager|em).(save*|insert*
    |update*|delete*|remove*|create*|persist|merge|batchUpdate) *.executeUpdate *.executeBatch
  database read: (*epository|*Repo|repo|*Dao|*DAO|dao|*dbcTemplate|mongoTemplate|entityManager|em).(find|get|select
    |query|count|exists|search|list)* *.(executeQuery|prepareStatement|createQuery|createNativeQuery)
    DriverManager.getConnection
  logging write: log.* LOG.* logger.* LOGGER.* System.out.print* System.err.print*
  auth_context read: SecurityUtils.getSubject request.getSession *SecurityContextHolder.getContext
    *.(getUserPrincipal|getPrincipal|isUserInRole|getCurrentUser*)
  auth_context use: AuthenticationPrincipal Principal
rust:
  files write: fs.(write|create_dir*|remove_*|rename|copy|set_permissions) File.create* OpenOptions.new
  files read: fs.read* fs.metadata fs.canonicalize File.open WalkDir.new NamedFile.open*
  processes write: process.Command.new Command.new.**(output|spawn|status) process.exit
  network write: Client.new.post *client.(post|put|patch|delete) ureq.post TcpListener.bind
  network read: reqwest.**get *client.get *client.request Client.new.get ureq.get TcpStream.connect
  database write: diesel.(insert_into|update|delete) insert_into sqlx.query**.execute query.**execute conn.execute*
    tx.execute* *.(insert|update|delete)_(one|many) Entity.(insert|update|delete)*
  database read: sqlx.query* query_as query_scalar *.fetch_(one|all|optional) *.get_result* table.**load table.**first
    *.query_(row|one|map) *.find_one Entity.find*
  logging write: println eprintln log.* tracing.* info warn error debug trace
  auth_context use: AuthUser MaybeAuthUser AuthenticatedUser CurrentUser AuthSession BearerAuth auth_user current_user
r:
  processes write: system system2 shell processx.run callr.r*
  network write: (|httr.)(POST|PUT|PATCH|DELETE)
  network read: GET httr.GET req_perform* *.req_perform* download.file url curl_fetch_* curl.curl*
  database write: (|*.)db(Execute|WriteTable|AppendTable|CreateTable|RemoveTable|SendStatement)
  database read: (|*.)db(GetQuery|SendQuery|ReadTable|ListTables|Connect)
  files write: (|*.)(write.csv*|write.table|write_*|fwrite|saveRDS|ggsave|unlink|file.remove|file.copy|file.rename
    |file.create|dir.create) save sink
  files read: (|*.)(read.csv*|read.table|read.delim|read_*|fread|readRDS|readLines|list.files|list.dirs|file.exists)
    load source
  logging write: message print cat log_* logger.log_*
  auth_context use: req.session req.cookies req.user req.HTTP_AUTHORIZATION session.user
