# Lists Poppler's functions for validator/cli/late_poppler.cpp, which is written for Linux on x86-64.
# Anywhere else, or if the list cannot be made, the program loads Poppler as it starts.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64
   OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  return()
endif()
set(library "${pkgcfg_lib_poppler_poppler-cpp}")
execute_process(COMMAND ${CMAKE_OBJDUMP} -p -T ${library} OUTPUT_VARIABLE listing ERROR_QUIET)
string(REGEX MATCHALL "g +DF \\.text[^\n]* _ZNK?7poppler[A-Za-z0-9_]+" functions "${listing}")
# The linker would leave no search path for a library that the program does not name.
if(NOT functions OR NOT poppler_LIBDIR IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES
   OR NOT listing MATCHES "SONAME +([^\n]+)")
  return()
endif()
set(late_poppler_definition RATECHECK_LATE_POPPLER="${CMAKE_MATCH_1}")
list(TRANSFORM functions REPLACE "^.* (.+)$" "EACH(\\1)")
list(JOIN functions " " functions)
file(CONFIGURE OUTPUT generated/poppler_functions.h
     CONTENT "#define RATECHECK_POPPLER_FUNCTIONS(EACH) ${functions}\n")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${library})
target_include_directories(ratecheck PRIVATE ${PROJECT_BINARY_DIR}/generated)
target_compile_definitions(ratecheck PRIVATE ${late_poppler_definition})
target_link_libraries(ratecheck PRIVATE ${CMAKE_DL_LIBS})
target_link_options(ratecheck PRIVATE LINKER:--as-needed)
# Link-time optimisation would hide the jumps from the linker.
set_source_files_properties(validator/cli/late_poppler.cpp PROPERTIES COMPILE_OPTIONS -fno-lto)

# cpack finds only the libraries that the program names.
file(REAL_PATH ${library} library)
execute_process(COMMAND dpkg-query --search ${library} OUTPUT_VARIABLE owner ERROR_QUIET)
string(REGEX MATCH "^[^:]+" CPACK_DEBIAN_PACKAGE_DEPENDS "${owner}")
