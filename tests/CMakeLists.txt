find_package(GTest REQUIRED)

# One program for each folder of validator/. Test code gains nothing from optimisation, and
# builds much faster without it.
function(ratecheck_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${folder}_tests ${sources})
  target_include_directories(${folder}_tests PRIVATE .)
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_compile_definitions(${folder}_tests PRIVATE RATECHECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${folder}_tests PRIVATE GTest::gmock GTest::gtest GTest::gtest_main ${ARGN})
  add_test(NAME ${folder} COMMAND ${folder}_tests)
endfunction()

ratecheck_tests(figure ratecheck_figure)
ratecheck_tests(document ratecheck_document)
ratecheck_tests(read ratecheck_read ${XLSXWRITER_LIBRARY})
ratecheck_tests(actuarial ratecheck_actuarial)
ratecheck_tests(vocabulary ratecheck_rules)
ratecheck_tests(recognise ratecheck_rules ratecheck_read)
ratecheck_tests(assess ratecheck_assess ratecheck_read)
ratecheck_tests(report ratecheck_report)
ratecheck_tests(cli ratecheck_read nlohmann_json::nlohmann_json ${XLSXWRITER_LIBRARY})
target_compile_definitions(cli_tests PRIVATE RATECHECK_PROGRAM="$<TARGET_FILE:ratecheck>")
add_dependencies(cli_tests ratecheck)

# The fuzz targets read their seeds as a test. For scripts/fuzz, libFuzzer supplies main instead.
ratecheck_tests(fuzz ratecheck_assess ratecheck_read)
if(CMAKE_CXX_FLAGS MATCHES fuzzer-no-link)
  target_link_options(fuzz_tests PRIVATE -fsanitize=fuzzer)
  target_compile_options(fuzz_tests PRIVATE -O1)
endif()

# scripts/benchmark runs it. It is built with the tests so that it keeps compiling.
file(GLOB sources CONFIGURE_DEPENDS benchmarks/*.cpp)
add_executable(seeded_errors ${sources})
target_include_directories(seeded_errors PRIVATE .)
target_compile_definitions(seeded_errors PRIVATE RATECHECK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(seeded_errors PRIVATE ratecheck_assess ratecheck_read GTest::gtest)
