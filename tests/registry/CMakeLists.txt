truedigits_add_tests(registry)
target_compile_definitions(test_registry PRIVATE TRUEDIGITS_REFERENCE="${PROJECT_SOURCE_DIR}/docs/reference")
