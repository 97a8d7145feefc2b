#include "window/application.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char** argv)
{
    using namespace leeward::ui;

    const QApplication application(argc, argv);
    setUpApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Wind farm layout design."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", QApplication::translate("main", "A project to open, or a file to import."), "[FILE]");
    parser.process(application);

    Workspace workspace;
    MainWindow window(workspace);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!window.files().offerRecovery() && !parser.positionalArguments().isEmpty()) {
            window.openFiles(parser.positionalArguments());
        }
    });
    return QApplication::exec();
}
