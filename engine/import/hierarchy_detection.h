#pragma once

#include "engine/import/structure/hierarchy_detection.h"
