#include "window/examples.h"

#include "io/project_text.h"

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
            {"stages", Examples::tr("Four Fields"),
             Examples::tr("In stages: forty turbines of their own sizes on four plots")}};
}

} // namespace leeward::ui
