#include "engine/import/bytes/encoding.h"

#include "engine/base/error.h"
#include "engine/base/tr.h"
#include "engine/import/bytes/text_decoder.h"

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

namespace reptile
{
namespace
{

constexpr const char* westernCodePage = "windows-1252";

bool isHighByte(char byte)
{
    return static_cast<unsigned char>(byte) >= 0x80;
}

/// The length of the valid UTF-8 sequence at the start of the text, or 0.
std::size_t sequenceLength(std::string_view text)
{
    const unsigned lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80)
        return 1;
    const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length)
        return 0;
    char32_t character = lead & (0x7fU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xc0) != 0x80)
            return 0;
        character = character << 6 | char32_t(byte & 0x3f);
    }
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    const bool isValid =
        character >= smallest.at(length) && character <= 0x10ffff && !QChar::isSurrogate(character);
    return isValid ? length : 0;
}

/// Western text has its accented letters one or two at a time; other scripts have whole words of them.
bool hasRunsOfHighBytes(std::string_view text)
{
    std::size_t inRuns = 0;
    for (std::size_t index = 2; index < text.size(); ++index)
        inRuns += std::ranges::all_of(text.substr(index - 2, 3), isHighByte);
    return inRuns * 10 > std::size_t(std::ranges::count_if(text, isHighByte));
}

/// Characters that no Latin word has where they stand: a capital after a small letter, or a sign in its
/// middle.
int oddCharacters(const QString& codePage, const std::string& words)
{
    const QString text = u' ' + TextDecoder(codePage).decodeLast(words) + u' ';
    int count = 0;
    for (qsizetype index = 1; index + 1 < text.size(); ++index) {
        const QChar character = text[index];
        if (character.unicode() < 0x80 || QStringView(u"’´–—·°ºª\u00a0").contains(character))
            continue;
        const bool isLetter = character.isLower() || character.isUpper();
        count += !character.isPrint() || character == QChar::ReplacementCharacter ||
                 (character.isUpper() && text[index - 1].isLower()) ||
                 (!isLetter && text[index - 1].isLetter() && text[index + 1].isLetter());
    }
    return count;
}

} // namespace

bool isAscii(std::string_view text)
{
    return std::ranges::none_of(text, isHighByte);
}

void Utf8Census::add(std::string_view text)
{
    while (!text.empty()) {
        const std::size_t length = sequenceLength(text);
        strayBytes += length == 0;
        validSequences += length > 1;
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
}

QString markedEncoding(std::string_view start)
{
    using namespace std::string_view_literals;
    for (const auto& [mark, name] : {std::pair{"\xef\xbb\xbf"sv, "UTF-8"},
                                     {"\xff\xfe\0\0"sv, "UTF-32LE"},
                                     {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                     {"\xff\xfe"sv, "UTF-16LE"},
                                     {"\xfe\xff"sv, "UTF-16BE"}}) {
        if (start.starts_with(mark))
            return name;
    }
    start = start.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t index = 0; index < start.size(); ++index)
        zeros.at(index % 2) += start[index] == 0;
    const auto [fewer, more] = std::ranges::minmax(zeros);
    if (more * 6 <= start.size() || fewer * 20 > more)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

QString guessCodePage(std::string_view text)
{
    // Digits and plain fields would drown the few words that tell.
    std::string words;
    for (std::string_view rest = text; !rest.empty() && words.size() < 1 << 16;) {
        const std::string_view field = rest.substr(0, rest.find_first_of(",;\t\"\r\n"));
        if (!isAscii(field) && words.find(field) == std::string::npos)
            words.append(field).push_back(' ');
        rest.remove_prefix(std::min(rest.size(), field.size() + 1));
    }
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    // The detector gives no answer until it has seen some amount of text.
    for (std::size_t fed = 0; fed < 4096 && !words.empty(); fed += words.size())
        uchardet_handle_data(detector.get(), words.data(), words.size());
    uchardet_data_end(detector.get());
    QString name = QString::fromLatin1(uchardet_get_charset(detector.get())).toLower();
    if (name == "uhc" || name == "euc-kr")
        name = "windows-949";
    else if (name == "mac-cyrillic")
        name = "windows-1251"; // They share their small letters, and the second is far more common.
    else if (name == "iso-8859-9")
        name = "windows-1254";
    const QStringList eastern{"windows-1250", "iso-8859-2", "windows-1254", "windows-1257", "shift_jis"};
    const bool isCredible = eastern.contains(name) || (hasRunsOfHighBytes(words) && name != "utf-8");
    if (!isCredible || !TextDecoder(name).isValid())
        name = westernCodePage;
    // The detector knows neither of the code pages in which Excel for Mac and DOS programs write.
    for (const char* other : {westernCodePage, "macintosh", "IBM850"}) {
        if (!hasRunsOfHighBytes(words) && TextDecoder(other).isValid() &&
            oddCharacters(other, words) * 2 < oddCharacters(name, words))
            name = other;
    }
    return name;
}

void checkEncoding(const QString& name)
{
    if (!TextDecoder(name).isValid()) {
        throw Error(
            Tr::tr("The encoding “%1” is not known. Use a name such as UTF-8, UTF-16LE or windows-1252.")
                .arg(name));
    }
}

std::string repairedUtf8(std::string_view text)
{
    // Windows-1252 differs from the first block of Unicode only in these 32 places.
    constexpr std::u16string_view from80 = u"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";
    std::string repaired;
    while (!text.empty()) {
        const std::size_t length = sequenceLength(text);
        const char16_t byte = static_cast<unsigned char>(text.front());
        if (length > 0)
            repaired += text.substr(0, length);
        else
            repaired += QString(QChar(byte < 0xa0 ? from80[byte - 0x80] : byte)).toStdString();
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return repaired;
}

} // namespace reptile
