# The everyday functions of jq 1.8 that jackson-jq lacks.
def isempty(values): [first(values)] == [];
def any(values; test): isempty(values | select(test)) | not;
def all(values; test): isempty(values | select(test | not));
def IN(values): . as $one | any(values; . == $one);
def IN(source; values): any(source; IN(values));
def INDEX(rows; key): [rows | {key: (key | tostring), value: .}] | from_entries;
def INDEX(key): INDEX(.[]; key);
def add(values): [values] | add;
def skip($count; values): [values][$count:][];
def repeat(values): def again: values, again; again;
def ltrim: sub("\\A\\s+"; "");
def rtrim: sub("\\s+\\z"; "");
def trim: ltrim | rtrim;
def trimstr($end): ltrimstr($end) | rtrimstr($end);
def abs: if . < 0 then -. else . end;
def fabs: abs;
def trunc: if . < 0 then ceil else floor end;
def toboolean:
  if . == true or . == "true" then true elif . == false or . == "false" then false
  else error("\(tojson) cannot be parsed as a boolean") end;
def todate: strftime("%Y-%m-%dT%H:%M:%SZ");
def todateiso8601: todate;
def fromdate: fromdateiso8601;
def pick(fields): . as $whole | reduce path(fields) as $path (null; setpath($path; $whole | getpath($path)));
def debug: .;
