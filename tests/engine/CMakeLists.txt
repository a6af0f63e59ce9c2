foreach(stage base table import cube features factorised model explain project)
    add_subdirectory(${stage})
endforeach()
