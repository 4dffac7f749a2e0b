# lapack_add_package(<folder>) defines the static library lapack::<name> for the package in that folder, and for the
# packages that it depends on, which lie beside it.
include_guard(GLOBAL)

option(LAPACK_ILP64 "Make LAPACK_INT 64 bits wide" OFF)

function(lapack_add_package folder)
  string(REGEX REPLACE ".*lapack-base-" "" name "${folder}")
  set(target "lapack_base_${name}")
  if(TARGET ${target})
    return()
  endif()

  file(GLOB sources RELATIVE "${folder}" "${folder}/src/*.c")
  list(FILTER sources EXCLUDE REGEX "addon|napi")
  list(TRANSFORM sources PREPEND "${folder}/")
  add_library(${target} STATIC ${sources})
  add_library(lapack::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES C_STANDARD 11 POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PUBLIC "${folder}/include")
  if(LAPACK_ILP64)
    target_compile_definitions(${target} PUBLIC LAPACK_ILP64)
  endif()
  if(NOT WIN32)
    target_link_libraries(${target} PUBLIC m)
    # Without a build type, CMake would not optimize.
    target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
  endif()

  file(READ "${folder}/package.json" manifest)
  string(JSON dependencies ERROR_VARIABLE none GET "${manifest}" dependencies)
  string(REGEX MATCHALL "lapack-base-[a-z0-9]+" dependencies "${dependencies}")
  get_filename_component(parent "${folder}" DIRECTORY)
  foreach(dependency ${dependencies})
    lapack_add_package("${parent}/${dependency}")
    string(REPLACE "-" "_" dependency "${dependency}")
    target_link_libraries(${target} PUBLIC ${dependency})
  endforeach()
endfunction()
