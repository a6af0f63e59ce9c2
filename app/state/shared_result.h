#pragma once

#include <functional>
#include <memory>

namespace reptile
{

/// Calls `destroy` on another thread than the GUI's, because freeing a large result would stall the window.
void discardInBackground(const std::function<void()>& destroy);

template <typename Value>
std::shared_ptr<const Value> shareResult(Value value)
{
    return {new Value(std::move(value)),
            [](const Value* old) { discardInBackground([old] { delete old; }); }};
}

} // namespace reptile
