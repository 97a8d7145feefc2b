#include "window/examples.h"

#include "inner/files.h"

#include <QCoreApplication>
#include <QFile>

namespace leeward::ui {
namespace {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Examples)
};

} // namespace

Project Example::load() const
{
    QFile file(QStringLiteral(":/examples/%1.leeward").arg(name));
    return io::projectFromText(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string());
}

std::vector<Example> examples()
{
    return {{"offshore", Examples::tr("Gannet Bank"),
             Examples::tr("Offshore: three lease areas between shipping lanes")},
            {"onshore", Examples::tr("Heather Ridge"),
             Examples::tr("Onshore: an irregular site with roads, houses and a wood")},
            {"village", Examples::tr("Alder Green"),
             Examples::tr("By a village: limits on noise and shadow flicker")},
            {"stages", Examples::tr("Four Fields"),
             Examples::tr("In stages: forty turbines of their own sizes on four plots")}};
}

} // namespace leeward::ui
