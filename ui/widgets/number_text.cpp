#include "widgets/number_text.h"

#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace leeward::ui {
namespace {

bool isNumeric(const QString& text)
{
    static const QRegularExpression pattern(R"(^[-+]?[.,]?\d[\d.,]*([eE][-+]?\d+)?$)");
    return pattern.match(text).hasMatch();
}

/// Whether `mark` stands where a thousands mark could, as in 12,345.
bool couldGroup(const QString& text, QChar mark)
{
    static const QRegularExpression commas(R"(^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$)");
    static const QRegularExpression points(R"(^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$)");
    return (mark == u',' ? commas : points).match(text).hasMatch();
}

QChar otherMark(QChar mark)
{
    return mark == u',' ? u'.' : u',';
}

QChar localMark()
{
    return QLocale().decimalPoint() == u"," ? u',' : u'.';
}

bool provesDecimalMark(const QString& cell, QChar mark)
{
    return cell.count(mark) == 1 && isNumeric(cell) && !couldGroup(cell, mark);
}

void unifyDecimalMarks(TextBlock& block)
{
    const QChar local = localMark();
    const QChar foreign = otherMark(local);
    bool usesForeign = false;
    for (const QStringList& row : block) {
        for (const QString& cell : row) {
            if (provesDecimalMark(cell, local)) {
                return;
            }
            usesForeign = usesForeign || provesDecimalMark(cell, foreign);
        }
    }
    if (!usesForeign) {
        return;
    }
    for (QStringList& row : block) {
        for (QString& cell : row) {
            if (isNumeric(cell)) {
                cell.remove(local).replace(foreign, local);
            }
        }
    }
}

QStringList splitLine(const QString& line, QChar separator)
{
    QStringList cells = separator == u' ' ? line.simplified().split(u' ') : line.split(separator);
    for (QString& cell : cells) {
        cell = cell.trimmed();
        if (cell.size() > 1 && cell.startsWith(u'"') && cell.endsWith(u'"')) {
            cell = cell.mid(1, cell.size() - 2).replace("\"\"", "\"");
        }
    }
    return cells;
}

QChar separatorOf(const QString& text)
{
    static const QRegularExpression commaList(R"(, |\.\d+,[-\d]|,[-\d.]+,)");
    static const QRegularExpression spacedNumbers(R"(\d +[-\d])");
    if (text.contains(u';') && !text.contains(u'\t')) {
        return u';';
    }
    if (!text.contains(u'\t') && text.contains(commaList)) {
        return u',';
    }
    return !text.contains(u'\t') && text.contains(spacedNumbers) ? u' ' : u'\t';
}

} // namespace

std::optional<double> parseNumber(const QString& text)
{
    QString plain = text.trimmed();
    plain.replace(u'−', u'-').remove(u'\u00a0').remove(u'\u202f').remove(u'’');
    const QChar local = localMark();
    const QChar foreign = otherMark(local);
    if (plain.contains(foreign) && couldGroup(plain, foreign)) {
        plain.remove(foreign);
    } else if (plain.contains(foreign) && couldGroup(plain, local)) {
        plain.remove(local);
    }
    bool valid = false;
    double value = plain.replace(u',', u'.').toDouble(&valid);
    if (!valid && !isNumeric(text.trimmed())) {
        // The locale may have digits of its own.
        value = QLocale().toDouble(text, &valid);
    }
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString typedText(double value)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(QString::number(value, 'g', 12).toDouble(), 'f', QLocale::FloatingPointShortest);
}

TextBlock splitBlock(const QString& text, bool severalColumns)
{
    static const QRegularExpression lineEnd("[\r\n]+");
    QChar separator = separatorOf(text);
    if (severalColumns && !text.contains(separator)) {
        separator = u',';
    }
    TextBlock block;
    for (const QString& line : text.split(lineEnd)) {
        if (!line.trimmed().isEmpty()) {
            block.push_back(splitLine(line, separator));
        }
    }
    unifyDecimalMarks(block);
    return block;
}

} // namespace leeward::ui
