//SOURCES java-options.java api/openapi/package-info.java api/package-info.java api/reader/package-info.java
//SOURCES api/survey/package-info.java api/validation/package-info.java audit/document/package-info.java
//SOURCES audit/package-info.java audit/score/package-info.java base/cli/package-info.java base/http/package-info.java
//SOURCES base/jq/package-info.java base/package-info.java base/template/package-info.java base/text/package-info.java
//SOURCES base/yaml/package-info.java code/effects/package-info.java code/facts/package-info.java
//SOURCES code/files/package-info.java code/go/package-info.java code/java/package-info.java
//SOURCES code/javascript/flow/package-info.java code/javascript/package-info.java
//SOURCES code/javascript/schema/package-info.java code/javascript/value/package-info.java
//SOURCES code/javascript/web/package-info.java code/model/package-info.java code/package-info.java
//SOURCES code/python/cli/package-info.java code/python/eval/package-info.java code/python/package-info.java
//SOURCES code/python/schema/package-info.java code/python/web/package-info.java code/r/package-info.java
//SOURCES code/rust/macros/package-info.java code/rust/package-info.java code/servers/package-info.java
//SOURCES code/syntax/package-info.java design/coverage/package-info.java design/draft/package-info.java
//SOURCES design/package-info.java design/phase/package-info.java design/rules/package-info.java
//SOURCES design/scope/package-info.java documents/package-info.java documents/plan/package-info.java
//SOURCES documents/review/package-info.java pages/describe/package-info.java pages/detail/package-info.java
//SOURCES pages/package-info.java pages/page/package-info.java pages/route/package-info.java
//SOURCES pages/site/package-info.java runtime/client/package-info.java runtime/package-info.java
//SOURCES runtime/request/package-info.java runtime/result/package-info.java runtime/server/package-info.java
//SOURCES runtime/steps/package-info.java source/package-info.java state/package-info.java state/patch/package-info.java
//SOURCES state/schema/package-info.java tools/measure/package-info.java tools/package-info.java
//SOURCES tools/request/package-info.java tools/schema/package-info.java verify/cases/package-info.java
//SOURCES verify/compare/package-info.java verify/gap/package-info.java verify/generate/package-info.java
//SOURCES verify/package-info.java verify/trial/package-info.java

/** The library behind the scripts. docs/architecture.md shows how its packages form a pipeline. */
package topo;
