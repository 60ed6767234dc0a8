//SOURCES java-options.java api/openapi/package-info.java api/package-info.java api/reader/package-info.java
//SOURCES api/survey/package-info.java api/validation/package-info.java audit/document/package-info.java
//SOURCES audit/package-info.java audit/score/package-info.java base/cli/package-info.java base/http/package-info.java
//SOURCES base/package-info.java base/template/package-info.java base/text/package-info.java base/yaml/package-info.java
//SOURCES code/effects/package-info.java code/facts/package-info.java code/files/package-info.java
//SOURCES code/go/package-info.java code/java/package-info.java code/javascript/flow/package-info.java
//SOURCES code/javascript/package-info.java code/javascript/schema/package-info.java
//SOURCES code/javascript/value/package-info.java code/javascript/web/package-info.java code/model/package-info.java
//SOURCES code/package-info.java code/python/cli/package-info.java code/python/eval/package-info.java
//SOURCES code/python/package-info.java code/python/schema/package-info.java code/python/web/package-info.java
//SOURCES code/r/package-info.java code/rust/macros/package-info.java code/rust/package-info.java
//SOURCES code/servers/package-info.java code/servers/value/package-info.java code/syntax/package-info.java
//SOURCES design/coverage/package-info.java design/draft/package-info.java design/package-info.java
//SOURCES design/phase/package-info.java design/rules/package-info.java design/scope/package-info.java
//SOURCES documents/package-info.java documents/plan/package-info.java documents/review/package-info.java
//SOURCES pages/describe/package-info.java pages/detail/package-info.java pages/package-info.java
//SOURCES pages/page/package-info.java pages/route/package-info.java pages/site/package-info.java
//SOURCES runtime/client/package-info.java runtime/package-info.java runtime/request/package-info.java
//SOURCES runtime/result/package-info.java runtime/server/package-info.java source/package-info.java
//SOURCES state/package-info.java state/patch/package-info.java state/schema/package-info.java
//SOURCES tools/measure/package-info.java tools/package-info.java tools/request/package-info.java
//SOURCES tools/schema/package-info.java verify/compare/package-info.java verify/gap/package-info.java
//SOURCES verify/package-info.java

/** The library behind the scripts. docs/architecture.md shows how its packages form a pipeline. */
package topo;
