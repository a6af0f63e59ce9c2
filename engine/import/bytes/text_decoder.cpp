#include "engine/import/bytes/text_decoder.h"

#include <QRegularExpression>
#include <QScopeGuard>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace reptile
{
namespace
{

/// Windows's number for a code page, or 0.
unsigned codePageNumber(const QString& encoding)
{
    static const QRegularExpression punctuation("[-_ ]");
    static const QRegularExpression numbered(R"(^(windows|cp|ibm|ms|iso8859)(\d+)$)");
    static const std::map<QString, unsigned> named{
        {"big5", 950},     {"eucjp", 20932},  {"euckr", 949},       {"gb18030", 54936},
        {"gb2312", 936},   {"gbk", 936},      {"koi8r", 20866},     {"koi8u", 21866},
        {"latin2", 28592}, {"latin9", 28605}, {"macintosh", 10000}, {"macroman", 10000},
        {"shiftjis", 932}, {"sjis", 932},     {"tis620", 874},      {"windows31j", 932}};
    const QString name = encoding.toLower().remove(punctuation);
    if (const auto found = named.find(name); found != named.end())
        return found->second;
    constexpr unsigned firstOfIso = 28590;
    const QRegularExpressionMatch match = numbered.match(name);
    return match.captured(2).toUInt() + (match.captured(1) == "iso8859" ? firstOfIso : 0);
}

#ifdef Q_OS_WIN

std::optional<QString> decodeBySystem(const QString& encoding, QByteArrayView bytes)
{
    const unsigned codePage = codePageNumber(encoding);
    if (!IsValidCodePage(codePage))
        return std::nullopt;
    QString text(bytes.size(), Qt::Uninitialized);
    text.truncate(MultiByteToWideChar(codePage, 0, bytes.data(), int(bytes.size()),
                                      reinterpret_cast<wchar_t*>(text.data()), int(text.size())));
    return text;
}

#else

std::optional<QString> decodeBySystem(const QString& encoding, QByteArrayView bytes)
{
    const unsigned codePage = codePageNumber(encoding);
    if (codePage == 0)
        return std::nullopt;
    // Microsoft's variant of an encoding is the one that spreadsheets write.
    for (const QByteArray& name : {"CP" + QByteArray::number(codePage), encoding.toLatin1()}) {
        iconv_t converter = iconv_open("UTF-8", name.constData());
        if (reinterpret_cast<std::intptr_t>(converter) == -1)
            continue;
        const auto close = qScopeGuard([&] { iconv_close(converter); });
        const QByteArray replacement = QString(QChar::ReplacementCharacter).toUtf8();
        QByteArray input = bytes.toByteArray();
        QByteArray output(replacement.size() * input.size(), Qt::Uninitialized); // No byte gives more.
        char* from = input.data();
        char* to = output.data();
        auto unread = std::size_t(input.size());
        auto room = std::size_t(output.size());
        while (unread > 0 && iconv(converter, &from, &unread, &to, &room) == std::size_t(-1) &&
               room >= std::size_t(replacement.size())) {
            to = std::ranges::copy(replacement, to).out;
            room -= std::size_t(replacement.size());
            ++from;
            --unread;
        }
        // Some converters hold a letter back, in case an accent follows.
        iconv(converter, nullptr, nullptr, &to, &room);
        return QString::fromUtf8(output.constData(), to - output.constData());
    }
    return std::nullopt;
}

#endif

/// No legacy encoding uses a control character, a space or a comma inside another character.
bool standsAlone(char byte)
{
    return static_cast<unsigned char>(byte) < '0';
}

} // namespace

TextDecoder::TextDecoder(const QString& encoding, By by) : m_encoding(encoding)
{
    if (by == By::QtOrSystem)
        m_qt = QStringDecoder(encoding.toLatin1().constData());
}

bool TextDecoder::isValid() const
{
    return m_qt.isValid() || decodeBySystem(m_encoding, {});
}

QString TextDecoder::decode(QByteArrayView block)
{
    if (m_qt.isValid())
        return m_qt.decode(block);
    const qsizetype whole = block.rend() - std::find_if(block.rbegin(), block.rend(), standsAlone);
    QString text = whole > 0 ? decodeLast(block.first(whole)) : QString();
    m_pending.append(block.sliced(whole));
    return text;
}

QString TextDecoder::decodeLast(QByteArrayView block)
{
    if (m_qt.isValid())
        return m_qt.decode(block);
    return decodeBySystem(m_encoding, std::exchange(m_pending, {}).append(block)).value_or(QString());
}

} // namespace reptile
