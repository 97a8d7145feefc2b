#include "report/report.h"

#include "style/theme.h"

#include <QObject>

#include <array>

namespace leeward::ui::report {
namespace {

constexpr const char* styleSheet = R"(
body { font: 15px/1.5 Inter, system-ui, sans-serif; color: var(--text); background: #fff; max-width: 860px;
       margin: 0 auto; padding: 40px 20px; overflow-wrap: anywhere; }
header { border-bottom: 3px solid var(--accent); padding-bottom: 12px; }
h1 { font-size: 32px; line-height: 1.2; margin: 0 0 6px; }
h2 { font-size: 21px; color: var(--accent); margin: 40px 0 10px; break-after: avoid; }
h3 { font-size: 16px; margin: 24px 0 6px; break-after: avoid; }
header p, .note, figcaption { color: var(--muted); font-size: 13px; margin: 4px 0; }
nav { font-size: 13px; margin-top: 10px; }
nav a { color: var(--accent); text-decoration: none; margin-right: 14px; display: inline-block; }
.good, .caution, .bad { border-left: 4px solid; background: var(--panel); padding: 8px 12px; }
.good { border-color: var(--good); }
.caution { border-color: var(--caution); }
.bad { border-color: var(--bad); }
.figures { display: grid; grid-template-columns: repeat(4, 1fr); gap: 10px; }
.figures div { background: var(--panel); border-radius: 6px; padding: 10px 14px; }
.figures dt, .figures small { color: var(--muted); font-size: 13px; font-weight: 400; }
.figures dd { margin: 0; font-size: 23px; font-weight: 600; }
figure { margin: 16px 0; text-align: center; break-inside: avoid; }
.table { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; margin: 10px 0; font-size: 13px; overflow-wrap: normal;
        font-variant-numeric: tabular-nums; }
th, td { padding: 4px 8px; text-align: left; border-bottom: 1px solid var(--line); white-space: pre-line; }
th { background: var(--panel); font-weight: 600; vertical-align: bottom; }
.r { text-align: right; }
.strong { font-weight: 600; }
@media screen and (max-width: 720px) { .figures { grid-template-columns: repeat(2, 1fr); } }
@media print { nav { display: none; } body { padding: 0; } }
)";

QString element(const QString& tag, const QString& text, const QString& styleClass = {})
{
    return u'<' + tag + (styleClass.isEmpty() ? QString() : " class=\"" + styleClass + u'"') + u'>' +
           text.toHtmlEscaped() + "</" + tag + u'>';
}

QString html(const Paragraph& paragraph)
{
    const std::array classes = {"", "note", "good", "caution", "bad"};
    return element("p", paragraph.text, classes.at(static_cast<std::size_t>(paragraph.tone)));
}

QString html(const Subheading& heading)
{
    return element("h3", heading.text);
}

QString html(const Bullets& bullets)
{
    QString text = "<ul>";
    for (const QString& item : bullets.items) {
        text += element("li", item);
    }
    return text + "</ul>";
}

QString html(const KeyFigures& figures)
{
    QString text = "<dl class=\"figures\">";
    for (const KeyFigures::Item& item : figures.items) {
        text += "<div>" + element("dt", item.title) + "<dd>" + item.value.toHtmlEscaped() + u' ' +
                element("small", item.unit) + "</dd></div>";
    }
    return text + "</dl>";
}

QString html(const Table& table)
{
    const auto row = [&](const QStringList& cells, const QString& tag, bool strong) {
        QString text = strong ? "<tr class=\"strong\">" : "<tr>";
        for (qsizetype column = 0; column < cells.size(); ++column) {
            text += element(tag, cells[column], table.alignment[column] == u'r' ? "r" : "");
        }
        return text + "</tr>\n";
    };
    QString text = "<div class=\"table\"><table>\n";
    if (!table.titles.isEmpty()) {
        text += "<thead>" + row(table.titles, "th", false) + "</thead>";
    }
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        text += row(table.rows[i], "td", table.strongRow == i);
    }
    return text + "</table></div>";
}

QString html(const Illustrations& row)
{
    QString text = "<figure>";
    for (const Illustration& item : row.items) {
        const QByteArray bytes = item.raster          ? pngOf(item.picture)
                                 : item.svg.isEmpty() ? svgOf(item.picture)
                                                      : item.svg;
        text += QStringLiteral(R"(<img alt="%1" style="width:%2%" src="data:image/%3;base64,%4">)")
                    .arg(item.picture.title.toHtmlEscaped(),
                         QString::number(100 * item.picture.size.width() / pageWidth),
                         item.raster ? "png" : "svg+xml", QString::fromLatin1(bytes.toBase64()));
    }
    return text + (row.caption.isEmpty() ? QString() : element("figcaption", row.caption)) + "</figure>";
}

QString head(const Report& report)
{
    const Theme& theme = lightTheme();
    const QString colors =
        QStringLiteral(":root { --text: %1; --muted: %2; --accent: %3; --panel: %4; --line: %5; --good: %6; "
                       "--bad: %7; --caution: %8; }")
            .arg(theme.text.name(), theme.mutedText.name(), theme.accent.name(), theme.window.name(),
                 theme.gridLine.name(), theme.good.name(), theme.bad.name(), theme.warning.name());
    return "<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, "
           "initial-scale=1\">\n" +
           element("title", report.title) + "\n<style>\n" + colors + styleSheet + "</style>\n</head>\n";
}

} // namespace

std::string htmlOf(const Report& report)
{
    QString contents;
    QString body;
    int number = 0;
    for (const Section& section : report.sections) {
        const QString index = QString::number(++number);
        contents += "<a href=\"#s" + index + "\">" + section.title.toHtmlEscaped() + "</a>\n";
        body += "<section id=\"s" + index + "\">\n" + element("h2", index + ". " + section.title) + u'\n';
        for (const Block& block : section.blocks) {
            body += std::visit([](const auto& each) { return html(each); }, block) + u'\n';
        }
        body += "</section>\n";
    }
    //: The code of the language that the report is written in.
    const QString page = "<!DOCTYPE html>\n<html lang=\"" + QObject::tr("en") + "\">\n" + head(report) +
                         "<body>\n<header>" + element("h1", report.title) + element("p", report.subtitle) +
                         "</header>\n<nav>\n" + contents + "</nav>\n<main>\n" + body +
                         "</main>\n</body>\n</html>\n";
    return page.toStdString();
}

} // namespace leeward::ui::report
