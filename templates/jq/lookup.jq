def lookup(list; key; wanted):
  wanted as $wanted | key as $key | (list // []) as $list
  | def matches(f): [$list[] | select(.[$key] != null and (.[$key] | tostring | f) == ($wanted | tostring | f))];
    def named: [.[][$key] | values | tostring]
      | (.[:50] | join(", ")) + (if length > 50 then " and \(length - 50) more" else "" end);
    (matches(.) | if length == 0 then matches(ascii_downcase) else . end)
  | if length == 1 then .[0]
    elif length > 1 then error("More than one has the \($key) \($wanted | tojson): \(named).")
    elif ($list | length) == 0 then error("None has the \($key) \($wanted | tojson). There are none to choose from.")
    else error("None has the \($key) \($wanted | tojson). Choose from: \($list | named).") end;
