#pragma once

#include "engine/import/bytes/dictionary.h"
