#pragma once

#include "engine/import/layout/workbook.h"
#include "engine/table/key_pool.h"

class QXmlStreamReader;

namespace reptile
{

/// What a cell's number format says about the meaning of its number.
struct CellFormat {
    enum class Kind { Number, Date, Time };
    Kind kind = Kind::Number;
    int paddedDigits = 0;   ///< 5 for the format 00000.
    bool isElapsed = false; ///< [h]:mm, which goes beyond a day.
};

/// The parts of a workbook to which its sheets refer.
struct SheetContext {
    KeyPool sharedStrings; ///< String i has the code i + 1.
    std::vector<CellFormat> formats;
    bool startsIn1904 = false;
    bool isCalculated = false;
    bool readsRareCells = true;  ///< Guess::SheetCells
    bool fillsWideMerges = true; ///< Guess::FillDown
};

struct ParsedSheet {
    SheetText content;
    std::size_t wideRows = 0;    ///< With two cells or more.
    std::size_t numericRows = 0; ///< Wide rows with a number or a date.
    bool isOversized = false;    ///< Its text was cut off at the limit.
};

// Each of these leaves an error in the reader when the XML is damaged.
KeyPool parseSharedStrings(QXmlStreamReader& xml, const Job& job);
std::vector<CellFormat> parseCellFormats(QXmlStreamReader& xml);
ParsedSheet parseSheet(QXmlStreamReader& xml, const SheetContext& context, const Job& job);

} // namespace reptile
