#pragma once

namespace reptile
{

enum class FeatureOrigin { Default, Auxiliary, Custom };

} // namespace reptile
