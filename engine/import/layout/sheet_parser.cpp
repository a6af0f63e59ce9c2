#include "engine/import/layout/sheet_parser.h"

#include "engine/import/cells/date_parser.h"
#include "engine/import/cells/number_spellings.h"
#include "engine/import/import_limits.h"
#include "engine/table/column.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <algorithm>
#include <cmath>

namespace reptile
{
namespace
{

constexpr int lastSheetRow = 1 << 20;
constexpr int lastSheetColumn = 1 << 14;

/// Moves to the start of the next element at any depth.
bool nextElement(QXmlStreamReader& xml)
{
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            return true;
    }
    return false;
}

/// Undoes _x000D_, and keeps the text on one line so that lines are numbered as rows are.
std::string plainCellText(QString text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype at = text.indexOf("_x"); at >= 0; at = text.indexOf("_x", at + 1)) {
        const QRegularExpressionMatch match = escape.match(text.mid(at, 7));
        if (match.hasMatch())
            text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
    }
    return text.replace("\r\n", " ").replace(u'\n', u' ').replace(u'\r', u' ').toStdString();
}

/// The text of all runs of a string, without its phonetic guide.
std::string readRichText(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return plainCellText(text);
}

CellFormat builtInFormat(int id)
{
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return {CellFormat::Kind::Time, 0, id == 46};
    const bool isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {isDate ? CellFormat::Kind::Date : CellFormat::Kind::Number};
}

CellFormat customFormat(QString code)
{
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
    if (code.size() > 1 && code.size() < 20 && code.count(u'0') == code.size())
        return {CellFormat::Kind::Number, int(code.size())};
    static const QRegularExpression elapsed(R"(\[(h+|m+|s+)\])", QRegularExpression::CaseInsensitiveOption);
    const bool isElapsed = code.left(255).contains(elapsed);
    code = code.left(255).remove(literals).toLower();
    if (code.contains(u'y') || code.contains(u'd') || code.contains("mmm"))
        return {CellFormat::Kind::Date};
    return {code.contains(u'h') ? CellFormat::Kind::Time : CellFormat::Kind::Number, 0, isElapsed};
}

std::string formattedNumber(double number, CellFormat format, const SheetContext& context)
{
    constexpr double secondsInDay = 86'400;
    constexpr double secondsInHour = 3600;
    if (format.isElapsed && context.readsRareCells && std::abs(number) < lastSheetRow)
        return unmistakableNumber(std::round(number * secondsInDay) / secondsInHour) + " h";
    if (format.kind == CellFormat::Kind::Time && number >= 0 && number < 1)
        return dateKey(dateFromSerial(number), true).substr(11);
    if (format.kind == CellFormat::Kind::Date && number >= 0 && number < 2'900'000) {
        // The 1900 system counts a 29 February 1900 that never was.
        const ParsedDate date = dateFromSerial(number + (context.startsIn1904 ? 1462 : number < 60 ? 1 : 0));
        return dateKey(date, date.seconds != 0);
    }
    std::string text = unmistakableNumber(number);
    if (number >= 0 && number == std::floor(number) && int(text.size()) < format.paddedDigits)
        text.insert(0, std::size_t(format.paddedDigits) - text.size(), '0');
    return text;
}

struct CellPlace {
    int row = 0;
    int column = 0;

    auto operator<=>(const CellPlace&) const = default;
};

/// "B3" is row 3 and column 2. What is left out or out of range is 0.
CellPlace cellPlace(QStringView reference)
{
    CellPlace place;
    for (; !reference.isEmpty() && reference.front() >= u'A' && reference.front() <= u'Z';
         reference = reference.sliced(1))
        place.column =
            std::min(place.column * 26 + (reference.front().unicode() - u'A' + 1), lastSheetColumn + 1);
    place.row = reference.toInt();
    return place.row < 1 || place.row > lastSheetRow || place.column > lastSheetColumn ? CellPlace() : place;
}

class SheetParser
{
public:
    SheetParser(QXmlStreamReader& xml, const SheetContext& context) : m_xml(xml), m_context(context) {}

    ParsedSheet parse(const Job& job)
    {
        std::vector<std::pair<CellPlace, CellPlace>> merges;
        while (nextElement(m_xml)) {
            job.checkpoint();
            if (m_xml.name() == u"c") {
                readCell();
            } else if (m_xml.name() == u"row") {
                const int row = m_xml.attributes().value("r").toInt();
                m_place = {row > 0 ? row : m_place.row + 1, 0};
                if (m_place.row > lastSheetRow)
                    m_xml.raiseError();
            } else if (m_xml.name() == u"mergeCell") {
                const QStringList corners = m_xml.attributes().value("ref").toString().split(u':');
                merges.emplace_back(cellPlace(corners.first()), cellPlace(corners.last()));
            }
        }
        sortCells();
        fillMerged(merges);
        if (!m_xml.hasError())
            writeRows(job);
        return std::move(m_sheet);
    }

private:
    struct Cell {
        CellPlace place;
        Code text;
        bool isShared;
        bool isNumber;
        bool isYearOrCode = false; ///< A number that is more likely a label than an amount.
    };

    void readCell()
    {
        const QXmlStreamAttributes attributes = m_xml.attributes();
        m_place = attributes.hasAttribute("r") ? cellPlace(attributes.value("r"))
                                               : CellPlace{m_place.row, m_place.column + 1};
        if (m_place.row < 1 || m_place.column < 1 || m_place.column > lastSheetColumn)
            return m_xml.raiseError();
        QString value;
        std::string text;
        bool hasFormula = false;
        while (m_xml.readNextStartElement()) {
            hasFormula |= m_xml.name() == u"f";
            if (m_xml.name() == u"v")
                value = m_xml.readElementText();
            else if (m_xml.name() == u"is")
                text = readRichText(m_xml);
            else
                m_xml.skipCurrentElement();
        }
        const QStringView type = attributes.value("t");
        if (hasFormula && value.isEmpty() && type != u"str")
            m_sheet.content.uncalculatedRows.push_back(m_place.row);
        else if (hasFormula)
            countResult(value);
        if (type == u"s" && !value.isEmpty()) {
            if (value.toULongLong() >= m_context.sharedStrings.size() - 1)
                return m_xml.raiseError();
            return m_cells.push_back({m_place, value.toUInt() + 1, true, false});
        }
        bool isNumber = false;
        const double number = type.isEmpty() || type == u"n" ? value.toDouble(&isNumber) : 0;
        const std::size_t style = attributes.value("s").toUInt();
        const CellFormat format = style < m_context.formats.size() ? m_context.formats[style] : CellFormat();
        const bool isFalse =
            value == u"0" || (m_context.readsRareCells && value.compare(u"false", Qt::CaseInsensitive) == 0);
        if (isNumber && std::isfinite(number))
            text = formattedNumber(number, format, m_context);
        else if (!value.isEmpty())
            text = type != u"b" ? plainCellText(value) : isFalse ? "FALSE" : "TRUE";
        const bool isYear = number >= 1900 && number <= 2100 && number == std::floor(number);
        if (!text.empty())
            m_cells.push_back({m_place, m_texts.add(text), false, isNumber,
                               isYear || format.kind == CellFormat::Kind::Date || format.paddedDigits > 0});
    }

    void countResult(const QString& value)
    {
        std::vector<std::int64_t>& rows = m_sheet.content.placeholderRows;
        m_hasResults |= value != u"0" || m_context.isCalculated;
        if (m_hasResults)
            rows.clear();
        else if (rows.empty() || rows.back() != m_place.row)
            rows.push_back(m_place.row);
    }

    void sortCells()
    {
        if (!std::ranges::is_sorted(m_cells, {}, &Cell::place))
            std::ranges::stable_sort(m_cells, {}, &Cell::place);
    }

    /// A label that is merged down over several rows belongs to each of them. An amount must not be repeated.
    void fillMerged(const std::vector<std::pair<CellPlace, CellPlace>>& merges)
    {
        const auto topOf = [this](CellPlace place) {
            const auto cell = std::ranges::lower_bound(m_cells, place, {}, &Cell::place);
            return cell != m_cells.end() && cell->place == place ? cell : m_cells.end();
        };
        // One amount may look like a year, but hardly all that are merged in a column.
        std::set<int> amountColumns;
        for (const auto& [first, last] : merges) {
            if (const auto cell = topOf(first);
                cell != m_cells.end() && cell->isNumber && !cell->isYearOrCode && last.row > first.row)
                amountColumns.insert(first.column);
        }
        int firstColumn = lastSheetColumn;
        for (const Cell& cell : m_cells)
            firstColumn = std::min(firstColumn, cell.place.column);
        std::vector<Cell> copies;
        for (const auto& [first, last] : merges) {
            const auto cell = topOf(first);
            if (cell == m_cells.end() || (first.column != last.column && !m_context.fillsWideMerges))
                continue;
            // In the first column any number is a label. Without the guess, so it is in a row's first cell.
            const bool isLabel = m_context.fillsWideMerges
                                     ? first.column == firstColumn || !amountColumns.contains(first.column)
                                     : cell + 1 == m_cells.end() || cell == m_cells.begin() ||
                                           (cell - 1)->place.row != first.row;
            if (cell->isNumber && !isLabel)
                continue;
            const int lastRow = std::min(last.row, m_cells.back().place.row);
            for (int row = first.row + 1; row <= lastRow && copies.size() < 4 * m_cells.size(); ++row)
                copies.push_back({{row, first.column}, cell->text, cell->isShared, false});
        }
        m_cells.insert(m_cells.end(), copies.begin(), copies.end());
        sortCells();
    }

    void writeRows(const Job& job)
    {
        std::string& text = m_sheet.content.text;
        int width = 0;
        for (const Cell& cell : m_cells)
            width = std::max(width, cell.place.column);
        int row = 1;
        for (auto cell = m_cells.begin(); cell != m_cells.end();) {
            job.checkpoint();
            text.append(std::size_t(cell->place.row - row), '\n');
            row = cell->place.row;
            int column = 0;
            std::size_t filled = 0;
            bool hasNumber = false;
            for (; cell != m_cells.end() && cell->place.row == row; ++cell) {
                if (cell->place.column == column)
                    continue;
                text.append(std::size_t(cell->place.column - std::max(column, 1)), ',');
                column = cell->place.column;
                appendQuoted(cell->isShared ? m_context.sharedStrings[cell->text] : m_texts[cell->text]);
                // Shared strings and far-flung cells can stand for much more text than the file holds.
                m_sheet.isOversized =
                    text.size() > std::size_t(limits::unpackedBytes) + m_cells.size() * limits::packingRatio;
                if (m_sheet.isOversized)
                    return;
                hasNumber |= cell->isNumber;
                ++filled;
            }
            text.append(std::size_t(width - column), ',');
            m_sheet.wideRows += filled > 1;
            m_sheet.numericRows += filled > 1 && hasNumber;
        }
    }

    void appendQuoted(std::string_view cell)
    {
        std::string& text = m_sheet.content.text;
        if (cell.find_first_of(",\"") == std::string_view::npos) {
            text += cell;
            return;
        }
        text += '"';
        for (const char character : cell)
            text.append(character == '"' ? 2 : 1, character);
        text += '"';
    }

    QXmlStreamReader& m_xml;
    const SheetContext& m_context;
    CellPlace m_place;
    std::vector<Cell> m_cells;
    KeyPool m_texts;
    ParsedSheet m_sheet;
    bool m_hasResults = false;
};

} // namespace

KeyPool parseSharedStrings(QXmlStreamReader& xml, const Job& job)
{
    KeyPool strings;
    while (nextElement(xml)) {
        job.checkpoint();
        if (xml.name() == u"si")
            strings.add(readRichText(xml));
    }
    return strings;
}

std::vector<CellFormat> parseCellFormats(QXmlStreamReader& xml)
{
    std::map<int, CellFormat> custom;
    std::vector<CellFormat> formats;
    while (nextElement(xml)) {
        if (xml.name() == u"numFmt") {
            custom.try_emplace(xml.attributes().value("numFmtId").toInt(),
                               customFormat(xml.attributes().value("formatCode").toString()));
        } else if (xml.name() == u"cellXfs") {
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = xml.attributes().value("numFmtId").toInt();
                formats.push_back(custom.contains(id) ? custom.at(id) : builtInFormat(id));
            }
        }
    }
    return formats;
}

ParsedSheet parseSheet(QXmlStreamReader& xml, const SheetContext& context, const Job& job)
{
    return SheetParser(xml, context).parse(job);
}

} // namespace reptile
