foreach(stage base table import cube database features factorised model explain project)
    add_subdirectory(${stage})
endforeach()
