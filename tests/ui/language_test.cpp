#include "io/export.h"
#include "io/files.h"
#include "io/import.h"
#include "leeward/project_file.h"
#include "project/studies.h"
#include "report/compose.h"
#include "ui/child_process.h"
#include "ui/window_driver.h"
#include "window/language.h"

#include <QAbstractButton>
#include <QFile>
#include <QLineEdit>
#include <QMenuBar>
#include <QRegularExpression>
#include <QTabWidget>
#include <QTest>
#include <QTranslator>
#include <QXmlStreamReader>

#include <clocale>
#include <mutex>

using namespace leeward;
using namespace leeward::ui;
using test::WindowDriver;

namespace {

/// Is asked last, and so learns of each text that no catalog has under the context that the code gives it.
class MissLog : public QTranslator {
public:
    QString translate(const char* context, const char* source, const char* /*comment*/,
                      int /*count*/) const override
    {
        // Qt's own classes have Qt's own catalog.
        if (context[0] != 'Q' || qstrcmp(context, "QObject") == 0) {
            const std::scoped_lock lock(mutex_);
            misses_.insert(QString::fromUtf8(context) + ": " + QString::fromUtf8(source));
        }
        return {};
    }
    [[nodiscard]] bool isEmpty() const override { return false; }

    [[nodiscard]] QString misses() const
    {
        const std::scoped_lock lock(mutex_);
        return QStringList(misses_.begin(), misses_.end()).join(u'\n');
    }

private:
    mutable std::mutex mutex_;
    mutable std::set<QString> misses_;
};

Project fractionalFarm()
{
    Project project = test::smallFarm();
    project.layout[0].position = {1130.25, 730.5};
    project.layout[0].hubHeightM = 112.5;
    project.layout[0].stage = 2;
    return project;
}

/// By name, each file of the project and of its exports.
std::map<std::string, std::string> filesOf(const Project& project)
{
    const test::ScratchFolder folder;
    saveProject(project, folder / "farm.leeward");
    for (const char* name : {"farm.csv", "farm.dxf", "farm.floris.yaml", "farm.windio.yaml", "farm.tab"}) {
        io::exportProject(project, folder / name, "");
    }
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
        files[entry.path().filename()] = io::readBytes(entry);
    }
    return files;
}

} // namespace

/// The German window on a German desktop.
class LanguageTest : public QObject {
    Q_OBJECT
    test::ScratchFolder home_;
    std::map<std::string, std::string> englishFiles_;
    MissLog log_;

private slots:
    void initTestCase()
    {
        test::setUpApplicationIn(home_.path());
        englishFiles_ = filesOf(fractionalFarm());

        QVERIFY(test::ChildProcess({"localedef", "-i", "de_DE", "-f", "UTF-8", home_ / "de_DE.UTF-8"})
                    .succeeds());
        qputenv("LOCPATH", home_.path().c_str());
        QVERIFY(std::setlocale(LC_ALL, "de_DE.UTF-8") != nullptr);
        QLocale::setDefault(QLocale(QLocale::German, QLocale::Germany));
        QCoreApplication::installTranslator(&log_);
        installLanguage();
    }

    void filesAreTheSameAsInEnglish()
    {
        for (const auto& [name, bytes] : filesOf(fractionalFarm())) {
            QVERIFY2(bytes == englishFiles_.at(name), name.c_str());
        }
        const Project farm = fractionalFarm();
        for (const char* name : {"farm.csv", "farm.dxf", "farm.windio.yaml"}) {
            io::replaceFile(home_ / name, englishFiles_.at(name));
            QVERIFY2(io::readImport(home_ / name, {.role = io::Role::Layout}, farm).layout.at(0).position ==
                         farm.layout[0].position,
                     name);
        }
    }

    void numbersAreShownAndTypedWithACommaAndTheCoreSpeaksGerman()
    {
        WindowDriver ui;
        ui.open(test::smallFarm());
        QCOMPARE(ui.window.menuBar()->actions().front()->text(), "&Datei");
        auto* time = static_cast<QLineEdit*>(ui.find("Zeit"));
        QCOMPARE(time->text(), "0,3");
        time->setFocus();
        time->selectAll();
        QTest::keyClicks(time, "1,25");
        QTest::keyClick(time, Qt::Key_Return);
        QCOMPARE(ui.project().optimization.seconds, 1.25);

        ui.workspace.document.edit("Move", [](Project& project) { project.layout[0].position.x = -12.5; });
        ui.settle();
        const QString message =
            QString::fromStdString(ui.workspace.evaluation.figures()->evaluation.violations.at(0).message);
        QVERIFY2(message.contains("12,5 m außerhalb"), qPrintable(message));
    }

    /// The catalog holds every text that the window can show, in both languages.
    void noMessageNamesAFlag()
    {
        QFile catalog(QString::fromStdString(test::sourcePath("translations/leeward_de.ts")));
        QVERIFY(catalog.open(QIODevice::ReadOnly));
        const QRegularExpression flag("--[a-z]|leeward-cli");
        QXmlStreamReader xml(&catalog);
        QString context;
        int hinted = 0;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement) {
                continue;
            }
            if (xml.name() == u"name") {
                context = xml.readElementText();
            } else if (xml.name() == u"source" && context == "core") {
                const std::string source = xml.readElementText().toStdString();
                hinted += QString::fromStdString(source).contains(flag) ? 1 : 0;
                for (const std::string& shown : {io::withoutFlags(source), leeward::tr(source.c_str())}) {
                    QVERIFY2(!QString::fromStdString(shown).contains(flag), shown.c_str());
                }
            } else if (context != "core" && (xml.name() == u"source" || xml.name() == u"translation")) {
                const QString text = xml.readElementText(QXmlStreamReader::IncludeChildElements);
                QVERIFY2(!text.contains(flag), qPrintable(text));
            }
        }
        QVERIFY(!xml.hasError() && hinted > 50);
        QVERIFY(leeward::tr("%1 m", "a (--b)").starts_with("a (--b)"));
    }

    void everyPageDialogAndTheReportFindTheirTexts()
    {
        WindowDriver ui;
        ui.open(fractionalFarm());
        ui.workspace.studies.start(CountPlan{{3, 4}, {.evaluations = 500}});
        QTRY_VERIFY_WITH_TIMEOUT(!ui.workspace.studies.running(), 60'000);
        ui.workspace.studies.start(RacePlan{{"anneal"}, 1, {.evaluations = 500}});
        QTRY_VERIFY_WITH_TIMEOUT(!ui.workspace.studies.running(), 60'000);
        ui.workspace.document.select({.turbines = {"T2", "T3"}});
        for (QAbstractButton* button : ui.window.findChildren<QAbstractButton*>()) {
            // The pages of the left dock, and the sections that fold.
            if (button->isCheckable() && button->metaObject() == &QAbstractButton::staticMetaObject) {
                button->setChecked(true);
                QTest::qWait(1);
            }
        }
        for (QTabWidget* tabs : ui.window.findChildren<QTabWidget*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                QTest::qWait(20);
            }
        }
        for (const char* action :
             {"study-count", "study-methods", "study-stages", "assign-stage", "rotate"}) {
            ui.onDialog([](QDialog& dialog) { dialog.reject(); });
            ui.choose(action);
        }
        for (const char* action :
             {"overlay-placement", "region", "road", "row", "grid", "measure", "about", "controls"}) {
            ui.choose(action);
            ui.settle();
        }
        report::Report report = report::compose(ui.project());
        report::drawPlots(report);
        QVERIFY(!report::pdfOf(report).empty());
        QVERIFY2(log_.misses().isEmpty(), qPrintable(log_.misses()));
    }
};

QTEST_MAIN(LanguageTest)

#include "language_test.moc"
