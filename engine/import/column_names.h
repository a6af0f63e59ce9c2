#pragma once

#include "engine/import/cells/column_names.h"
