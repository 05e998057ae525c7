cmake_minimum_required(VERSION 3.20)
project(ratecheck VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

option(RATECHECK_TESTS "Build the tests" OFF)
option(RATECHECK_PDF "Read PDF files with poppler, which is under the GPL" ON)
option(RATECHECK_OCR "Read the scanned pages of PDF files with Tesseract" ON)
option(RATECHECK_WERROR "Treat compiler warnings as errors" OFF)

add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers)
if(RATECHECK_WERROR)
  add_compile_options(-Werror)
endif()

include(cmake/dependencies.cmake)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)
find_package(tsl-robin-map REQUIRED)
find_path(ABSEIL_HEADERS absl/container/inlined_vector.h REQUIRED)

# One library for each folder of validator/, linked only to the folders above it.
function(ratecheck_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS validator/${folder}/*.cpp)
  add_library(ratecheck_${folder} STATIC ${sources})
  target_include_directories(ratecheck_${folder} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/validator>)
  target_link_libraries(ratecheck_${folder} PUBLIC ${ARGN})
  set(ratecheck_layers ${ratecheck_layers} ratecheck_${folder} PARENT_SCOPE)
endfunction()

ratecheck_layer(figure fmt::fmt $<BUILD_INTERFACE:tsl::robin_map>)
target_include_directories(ratecheck_figure SYSTEM PUBLIC $<BUILD_INTERFACE:${ABSEIL_HEADERS}>)
ratecheck_layer(document ratecheck_figure pugixml::pugixml Threads::Threads)
ratecheck_layer(read ratecheck_document pugixml::pugixml PkgConfig::zip PkgConfig::nettle PkgConfig::re2
                PkgConfig::unarr)
if(RATECHECK_PDF)
  target_link_libraries(ratecheck_read PRIVATE PkgConfig::poppler PkgConfig::png)
  target_compile_definitions(ratecheck_read PUBLIC RATECHECK_PDF)
endif()
if(RATECHECK_PDF AND RATECHECK_OCR)
  target_include_directories(ratecheck_read SYSTEM PRIVATE ${tesseract_INCLUDE_DIRS})
  target_link_libraries(ratecheck_read PRIVATE ${CMAKE_DL_LIBS})
  target_compile_definitions(ratecheck_read PUBLIC RATECHECK_OCR
                             PRIVATE RATECHECK_TESSERACT="${tesseract_file}")
endif()
# The headers of Poppler and Leptonica declare Page, Box and the like in no namespace.
file(GLOB apart CONFIGURE_DEPENDS validator/read/poppler/*.cpp validator/read/ocr/*.cpp)
set_source_files_properties(${apart} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Poppler does not export all the type information that this sanitizer needs.
set_source_files_properties(validator/read/poppler/recording_device.cpp
                            PROPERTIES COMPILE_OPTIONS -fno-sanitize=vptr)
ratecheck_layer(actuarial ratecheck_figure)
ratecheck_layer(vocabulary ratecheck_document PkgConfig::re2)
ratecheck_layer(table ratecheck_vocabulary)
ratecheck_layer(recognise ratecheck_table)
ratecheck_layer(rules ratecheck_recognise ratecheck_actuarial)
ratecheck_layer(derive ratecheck_rules)
ratecheck_layer(rating ratecheck_derive ratecheck_read)
ratecheck_layer(assess ratecheck_rating)
ratecheck_layer(review ratecheck_assess ratecheck_read $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
ratecheck_layer(report ratecheck_review ${XLSXWRITER_LIBRARY})
target_compile_definitions(ratecheck_report PUBLIC RATECHECK_VERSION="${PROJECT_VERSION}")
ratecheck_layer(api ratecheck_report)
ratecheck_layer(serve ratecheck_api PkgConfig::httplib)
# It is no part of the installed library, whose users then need no HTTP library.
list(REMOVE_ITEM ratecheck_layers ratecheck_serve)

# Gives a layer the function `name`, which returns the files that match.
function(ratecheck_embed folder name)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(output ${PROJECT_BINARY_DIR}/embedded_${name}.cpp)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} "-DFILES=${files}"
            -DOUTPUT=${output} -P cmake/embed.cmake
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    DEPENDS ${files} cmake/embed.cmake VERBATIM)
  target_sources(ratecheck_${folder} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

ratecheck_embed(rules shipped_templates templates/*.xml)
ratecheck_embed(rules shipped_rules rules/*.xml)
ratecheck_embed(report page_files page/frame/*.html page/style/*.css page/script/*.js)
if(RATECHECK_PDF)
  ratecheck_embed(serve sample_filing fixtures/trials/personal-auto-faulty.pdf)
else()
  ratecheck_embed(serve sample_filing fixtures/california-faulty/*.md)
endif()

# scripts/ compile each library as one unit, which is several times faster. These files stay apart,
# since they give the same names to their columns.
set_source_files_properties(
  validator/report/workbook/corrections_sheet.cpp validator/report/workbook/findings_sheet.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB commands CONFIGURE_DEPENDS validator/cli/*.cpp)
add_executable(ratecheck ${commands})
target_link_libraries(ratecheck PRIVATE ratecheck_serve CLI11::CLI11)

include(cmake/install.cmake)

if(RATECHECK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
