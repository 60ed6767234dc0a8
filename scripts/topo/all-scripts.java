//SOURCES ../count_endpoints.java ../design_state.java ../draft_design.java ../fetch_spec.java
//SOURCES ../gap_check.java ../list_capabilities.java ../preview_server.java ../render_plan.java
//SOURCES ../render_tool_spec.java ../review_design.java ../scan_codebase.java ../try_design.java
//MAIN design_state

// The library and every script that uses it, as one jar: one build, with no part that can go stale.
// The wrapper and the catalog run this file with -Dtopo.library=package-info.java and a script as the main class.
