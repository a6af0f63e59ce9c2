#include "engine/import/bytes/dictionary.h"

namespace reptile
{

Code Dictionary::insert(std::size_t index, std::uint32_t hash, std::string_view key)
{
    const Code code = m_keys.add(key);
    m_slots[index] = {hash, code};
    // Small tables are kept sparse, since each collision costs a mispredicted branch for many cells.
    const std::size_t slotsPerKey = m_slots.size() < 1 << 15 ? 8 : 2;
    if (m_keys.size() * slotsPerKey > m_slots.size()) {
        std::vector<Slot> grown(m_slots.size() * 2);
        const std::size_t mask = grown.size() - 1;
        for (const Slot slot : m_slots) {
            if (slot.code == blankCode)
                continue;
            std::size_t free = slot.hash & mask;
            while (grown[free].code != blankCode)
                free = (free + 1) & mask;
            grown[free] = slot;
        }
        m_slots = std::move(grown);
    }
    return code;
}

} // namespace reptile
