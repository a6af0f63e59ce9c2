target_sources(reptile-engine PRIVATE broken_rows.cpp copies.cpp identities.cpp marked_rows.cpp)
