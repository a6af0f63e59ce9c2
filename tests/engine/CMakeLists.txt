foreach(stage base table import database factorised model explain map project)
    add_subdirectory(${stage})
endforeach()
