#pragma once

#include "engine/import/bytes/hashing.h"
#include "engine/table/key_pool.h"

#include <cstring>

namespace reptile
{

/// Numbers texts in the order in which they are first seen. It is looked up once for each cell of a file and
/// may hold millions of keys, so a slot has only a hash and a code, and short keys are compared as two words.
class Dictionary
{
public:
    const KeyPool& keys() const { return m_keys; }
    std::size_t size() const { return m_keys.size(); }
    KeyPool takeKeys() && { return std::move(m_keys); }

    Code encode(std::string_view key)
    {
        if (key.empty())
            return blankCode;
        const Ends ends = endsOf(key);
        const std::uint32_t hash = hashOf(key, ends);
        const std::size_t mask = m_slots.size() - 1;
        for (std::size_t index = hash & mask;; index = (index + 1) & mask) {
            const Slot slot = m_slots[index];
            if (slot.code == blankCode)
                return insert(index, hash, key);
            if (slot.hash != hash)
                continue;
            const std::string_view known = m_keys[slot.code];
            if (known.size() == key.size() && (key.size() <= 16 ? endsOf(known) == ends : known == key))
                return slot.code;
        }
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        Code code = blankCode;
    };
    /// The first and the last bytes, which are all the bytes of a key of up to 16.
    using Ends = std::pair<std::uint64_t, std::uint64_t>;

    template <typename Word>
    static std::uint64_t load(const char* bytes)
    {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    static Ends endsOf(std::string_view key)
    {
        const char* const end = key.data() + key.size();
        if (key.size() >= 8)
            return {load<std::uint64_t>(key.data()), load<std::uint64_t>(end - 8)};
        if (key.size() >= 4)
            return {load<std::uint32_t>(key.data()), load<std::uint32_t>(end - 4)};
        return {load<std::uint8_t>(key.data()) << 8 | load<std::uint8_t>(key.data() + key.size() / 2),
                load<std::uint8_t>(end - 1)};
    }

    static std::uint32_t hashOf(std::string_view key, Ends ends)
    {
        std::uint64_t hash = mixBits(key.size() * 0x2545f4914f6cdd1d, ends.first);
        for (std::size_t offset = 8; offset + 8 < key.size(); offset += 8)
            hash = mixBits(hash, load<std::uint64_t>(key.data() + offset));
        return std::uint32_t(mixBits(mixBits(hash, ends.second), 0));
    }

    Code insert(std::size_t index, std::uint32_t hash, std::string_view key);

    KeyPool m_keys;
    std::vector<Slot> m_slots = std::vector<Slot>(16);
};

} // namespace reptile
