#include "basemap/tile_basemap.h"
#include "basemap/tile_cache.h"
#include "basemap/tile_client.h"
#include "inner/files.h"
#include "report/compose.h"
#include "support/transverse_mercator.h"
#include "ui/window_driver.h"
#include "widgets/refusal.h"

#include <QBuffer>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QtNetwork/QTcpServer>
#include <QtNetwork/QTcpSocket>

#include <future>

using namespace leeward;
using namespace leeward::ui;

namespace {

constexpr Point siteDegrees{17.9, 54};
constexpr Point noOffset{};

Point placeNear(Point degrees)
{
    return test::inUtm33(siteDegrees + degrees);
}

/// A server on loopback, whose world is red west of the site's meridian, blue east of it, and greener north
/// of its parallel.
class LocalTiles : public QTcpServer {
public:
    LocalTiles()
    {
        listen(QHostAddress::LocalHost);
        connect(this, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket* socket = nextPendingConnection()) {
                connect(socket, &QTcpSocket::readyRead, this, [this, socket] { serve(*socket); });
                connect(socket, &QTcpSocket::disconnected, this, [this, socket] { held.removeAll(socket); });
            }
        });
    }
    ~LocalTiles() override
    {
        for (QTcpSocket* socket : findChildren<QTcpSocket*>()) {
            socket->disconnect(this);
        }
    }

    [[nodiscard]] QString address() const
    {
        return "http://127.0.0.1:" + QString::number(serverPort()) + "/{z}/{x}/{y}.png";
    }
    static QByteArray answer(const QByteArray& status, const QByteArray& headers, const QByteArray& body = {})
    {
        return "HTTP/1.1 " + status + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n" +
               headers + "\r\n" + body;
    }
    static QByteArray pictureOf(TileId tile, int side = 256)
    {
        const double pixels = std::ldexp(side, tile.zoom);
        const double meridian = (siteDegrees.x + 180) / 360 * pixels - 1.0 * tile.x * side;
        const double parallel =
            (1 - std::asinh(std::tan(toRadians(siteDegrees.y))) / std::numbers::pi) / 2 * pixels -
            1.0 * tile.y * side;
        QImage image(side, side, QImage::Format_RGB32);
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                image.setPixel(x, y, colorAt({x + 0.5 - meridian, parallel - y - 0.5}));
            }
        }
        QBuffer buffer;
        image.save(&buffer, "png");
        return buffer.data();
    }
    static QRgb colorAt(Point offset)
    {
        return qRgb(offset.x < 0 ? 255 : 0, offset.y > 0 ? 200 : 0, offset.x < 0 ? 0 : 255);
    }

    /// An empty answer leaves the request hanging.
    std::function<QByteArray(TileId)> respond = [](TileId tile) {
        return answer("200 OK", {}, pictureOf(tile));
    };
    QList<QByteArray> requests;
    std::vector<TileId> asked;
    QList<QTcpSocket*> held;

private:
    void serve(QTcpSocket& socket)
    {
        if (!socket.peek(1 << 16).endsWith("\r\n\r\n")) {
            return;
        }
        requests << socket.readAll().toLower();
        const QList<QByteArray> path = requests.back().split(' ').value(1).chopped(4).split('/');
        asked.push_back({path.value(1).toInt(), path.value(2).toInt(), path.value(3).toInt()});
        if (const QByteArray bytes = respond(asked.back()); bytes.isEmpty()) {
            held << &socket;
        } else {
            socket.write(bytes);
        }
    }
};

/// Off this thread, on which the server runs.
template <class Work> auto whileServing(const Work& work)
{
    auto result = std::async(std::launch::async, work);
    while (result.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        QTest::qWait(5);
    }
    return result.get();
}

BasemapPicture drawn(const BasemapPtr& source)
{
    const Box box = Box{placeNear(noOffset), placeNear(noOffset)}.grown(2500);
    return whileServing([&] { return source->draw({.frame = {"EPSG:32633", box, 500, 500}}); });
}

/// The meridian and the parallel lean by 2.3° in the project's system, which is more than these places lie
/// off them.
bool liesRight(const BasemapPicture& picture)
{
    const auto isRight = [&](Point offset) {
        const Point place = placeNear(offset);
        const double perMeter = picture.image.width() / picture.box.size().x;
        return picture.image.pixel(static_cast<int>((place.x - picture.box.low.x) * perMeter),
                                   static_cast<int>((picture.box.high.y - place.y) * perMeter)) ==
               LocalTiles::colorAt(offset);
    };
    return !picture.image.isNull() &&
           std::ranges::all_of(std::array{Point{0.0005, 0.012}, Point{-0.0005, 0.012}, Point{0.0005, -0.012},
                                          Point{-0.0005, -0.012}, Point{0.025, 0.0003}, Point{0.025, -0.0003},
                                          Point{-0.025, 0.0003}, Point{-0.025, -0.0003}},
                               isRight);
}

Project placedFarm()
{
    Project project = test::smallFarm();
    const Point corner = placeNear(noOffset) - Point{2000, 1500};
    project.site.crs = "EPSG:32633";
    for (Point& vertex : std::get<Ring>(project.site.regions[0].shape)) {
        vertex = vertex + corner;
    }
    for (Turbine& turbine : project.layout) {
        turbine.position = turbine.position + corner;
    }
    return project;
}

QString labelsOf(const QWidget& widget)
{
    QString text;
    for (const QLabel* label : widget.findChildren<QLabel*>()) {
        text += label->isVisible() ? label->text() + u'\n' : QString();
    }
    return text;
}

} // namespace

class BasemapTest : public QObject {
    Q_OBJECT

    test::ScratchFolder home_;
    std::unique_ptr<LocalTiles> server_;
    std::unique_ptr<test::WindowDriver> ui_;

    void openWindow(const Project& project)
    {
        ui_ = std::make_unique<test::WindowDriver>();
        ui_->open(project);
    }
    [[nodiscard]] const BasemapFeed& feed() const { return ui_->map.layers().basemap(); }
    [[nodiscard]] BasemapPtr source() const { return tileBasemap({.address = server_->address()}); }

    /// Fills the dialog in for the local server, and returns what it then says.
    QString answerDialog(const QString& button)
    {
        QString said;
        ui_->onDialog([&](QDialog& dialog) {
            QTest::keyClick(ui_->find("Source"), Qt::Key_End);
            for (const auto& [name, text] : {std::pair("Address", server_->address()),
                                             std::pair("Attribution", QString("<b>Local</b> tiles"))}) {
                QTest::keyClick(ui_->find(name), Qt::Key_A, Qt::ControlModifier);
                QTest::keyClicks(ui_->find(name), text);
            }
            said = labelsOf(dialog);
            if (said.contains("127.0.0.1")) {
                QTest::mouseClick(ui_->find(button), Qt::LeftButton);
            }
            if (dialog.isVisible()) {
                dialog.reject();
            }
        });
        ui_->choose("basemap");
        return said;
    }

    /// Types a code into the Site page, and waits for the dialog's findings.
    QDialog* typeSystem(const QString& code)
    {
        QWidget* field = ui_->find("Coordinate system");
        field->setFocus();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, code);
        QTest::keyClick(field, Qt::Key_Return);
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        const bool done = dialog != nullptr &&
                          QTest::qWaitFor([&] { return !labelsOf(*dialog).contains("Finding out"); }, 60'000);
        return done ? dialog : nullptr;
    }

private slots:
    void initTestCase()
    {
        qputenv("XDG_CACHE_HOME", (home_ / "cache").c_str());
        test::setUpApplicationIn(home_.path());
    }
    void init()
    {
        server_ = std::make_unique<LocalTiles>();
        QVERIFY(server_->isListening());
    }
    void cleanup()
    {
        ui_.reset();
        clearTileCache();
    }

    void asksOnlyWithConsentAndOnlyForThatProject()
    {
        openWindow(placedFarm());
        const QString said = answerDialog("Cancel");
        QVERIFY2(said.contains("ask 127.0.0.1") && said.contains("where your site is") &&
                     said.contains("not encrypted"),
                 qPrintable(said));
        QTest::qWait(400);
        QVERIFY(server_->requests.isEmpty());

        answerDialog("Turn On");
        QTRY_VERIFY_WITH_TIMEOUT(feed().isSettled() && !feed().picture().image.isNull(), 60'000);
        QVERIFY(liesRight(feed().picture()));
        QCOMPARE(feed().picture().credit, "<b>Local</b> tiles");
        QCOMPARE(ui_->steps(), 0);
        const QColor shown = ui_->map.grab().toImage().pixelColor(
            (ui_->map.devicePixelRatioF() * ui_->map.viewport().toScreen(placeNear({-0.022, -0.003})))
                .toPoint());
        QVERIFY(shown.red() > shown.blue() + 100);
        for (const QByteArray& request : server_->requests) {
            QVERIFY(request.contains("user-agent: leeward/") && !request.contains("no-cache") &&
                    !request.contains("referer") && !request.contains("cookie"));
        }
        QCOMPARE(std::set(server_->asked.begin(), server_->asked.end()).size(), server_->asked.size());

        // Off and on again needs no second answer.
        ui_->choose("basemap");
        QVERIFY(feed().picture().image.isNull());
        ui_->choose("basemap");
        QTRY_VERIFY_WITH_TIMEOUT(feed().isSettled() && liesRight(feed().picture()), 60'000);

        const qsizetype before = server_->requests.size();
        Project elsewhere = placedFarm();
        elsewhere.site.crs = "EPSG:32632";
        ui_->open(elsewhere);
        QTest::qWait(500);
        QCOMPARE(server_->requests.size(), before);
        QVERIFY(!ui_->workspace.view.settings().basemap && !ui_->workspace.view.settings().chosenBasemap);
    }

    void consentDoesNotFollowTheSiteElsewhere()
    {
        openWindow(placedFarm());
        answerDialog("Turn On");
        QTRY_VERIFY_WITH_TIMEOUT(feed().isSettled() && !feed().picture().image.isNull(), 60'000);
        Document& document = ui_->workspace.document;
        document.edit("Reproject", [](Project& project) { io::reprojectProject(project, "EPSG:2180"); });
        QVERIFY(ui_->workspace.view.settings().basemap != nullptr);
        document.edit("Import", [](Project& project) { project.site.crs = "EPSG:32633"; });
        QVERIFY(!ui_->workspace.view.settings().basemap && !ui_->workspace.view.settings().chosenBasemap);
        QVERIFY(feed().picture().notice.contains("somewhere else"));
    }

    void aStoppedExportWaitsForNoTiles()
    {
        std::stop_source stop;
        server_->respond = [&](TileId) {
            stop.request_stop();
            return QByteArray();
        };
        const Box box = Box{placeNear(noOffset), placeNear(noOffset)}.grown(2500);
        const BasemapPtr basemap = stoppedBy(stop.get_token(), source());
        // One that had waited would say that the server is slow.
        QCOMPARE(whileServing([&] {
                     return printedBasemap(basemap, "EPSG:32633", box, {500, 500});
                 }).notice,
                 "");
        QVERIFY(stop.stop_requested());
    }

    void aProjectWithoutASystemIsToldWhy()
    {
        openWindow(test::smallFarm());
        QVERIFY(answerDialog("Turn On").contains("needs the project's coordinate system"));
        QVERIFY(!ui_->workspace.view.settings().basemap);
    }

    void aSilentServerGetsFewRequestsAndStallsNothing()
    {
        server_->respond = [](TileId) { return QByteArray(); };
        openWindow(placedFarm());
        answerDialog("Turn On");
        QTRY_COMPARE_WITH_TIMEOUT(feed().picture().notice, "Loading the basemap…", 15'000);
        QCOMPARE(server_->requests.size(), 2);
        ui_->drag(ui_->at("T1"), ui_->at("T1") + Point{0, -300});
        QCOMPARE(ui_->steps(), 1);

        // What has left the view is canceled, and so is all once the basemap is off.
        const int zoom = server_->asked[0].zoom;
        ui_->map.zoomBy(16);
        QTRY_VERIFY(server_->asked.back().zoom > zoom && server_->requests.size() == 4);
        QTRY_COMPARE(server_->held.size(), 2);
        ui_->choose("basemap");
        QTRY_VERIFY(server_->held.isEmpty());
        QCOMPARE(server_->requests.size(), 4);
    }

    void asksOnlyForWhatIsInView()
    {
        QVERIFY(liesRight(drawn(source())));
        // At 10 m a pixel, level 13 fits best, and its tiles are 2,875 m wide here.
        QVERIFY(server_->asked.size() >= 4 && server_->asked.size() <= 9);
        QVERIFY(std::ranges::all_of(server_->asked, [](TileId tile) { return tile.zoom == 13; }));
    }

    void theCacheFollowsTheServersHeaders_data()
    {
        QTest::addColumn<QByteArray>("headers");
        QTest::addColumn<bool>("asksAgain");
        QTest::newRow("none") << QByteArray() << false;
        QTest::newRow("an hour") << QByteArray("Cache-Control: max-age=3600\r\n") << false;
        QTest::newRow("expired") << QByteArray("Expires: Mon, 01 Jan 2001 00:00:00 GMT\r\nETag: \"a\"\r\n")
                                 << true;
        QTest::newRow("no-store") << QByteArray("Cache-Control: no-store\r\n") << true;
    }
    void theCacheFollowsTheServersHeaders()
    {
        QFETCH(QByteArray, headers);
        QFETCH(bool, asksAgain);
        server_->respond = [&](TileId tile) {
            return server_->requests.back().contains("if-none-match")
                       ? LocalTiles::answer("304 Not Modified", headers)
                       : LocalTiles::answer("200 OK", headers, LocalTiles::pictureOf(tile));
        };
        QVERIFY(liesRight(drawn(source())));
        const qsizetype first = server_->requests.size();
        QVERIFY(liesRight(drawn(source())));
        QCOMPARE(server_->requests.size(), asksAgain ? 2 * first : first);
        QCOMPARE(server_->requests.back().contains("if-none-match"), headers.contains("ETag"));
    }

    void badAnswersGiveANotice_data()
    {
        QTest::addColumn<QByteArray>("answer");
        QTest::addColumn<QString>("notice");
        QTest::newRow("error") << LocalTiles::answer("500 Oops", {}) << "HTTP 500";
        QTest::newRow("absent") << LocalTiles::answer("404 No", {}) << "no tiles for this place";
        QTest::newRow("a page") << LocalTiles::answer("200 OK", {}, "<html>") << "no PNG or JPEG";
        QTest::newRow("many pixels") << LocalTiles::answer("200 OK", {}, LocalTiles::pictureOf({}, 1025))
                                     << "no PNG or JPEG";
        QTest::newRow("many bytes") << LocalTiles::answer("200 OK", {}, QByteArray(5 << 20, 'x'))
                                    << "too large";
        QTest::newRow("a loop") << LocalTiles::answer("302 Found", "Location: /0/0/0.png\r\n")
                                << "not followed";
    }
    void badAnswersGiveANotice()
    {
        QFETCH(QByteArray, answer);
        QFETCH(QString, notice);
        server_->respond = [&](TileId) { return answer; };
        const BasemapPicture picture = drawn(source());
        QVERIFY(picture.image.isNull());
        QVERIFY2(picture.notice.contains(notice), qPrintable(picture.notice));
    }

    void aServerThatSaysEnoughIsLeftAlone()
    {
        server_->respond = [](TileId) { return LocalTiles::answer("429 Enough", "Retry-After: 600\r\n"); };
        QVERIFY(drawn(source()).notice.contains("HTTP 429"));
        QVERIFY(server_->requests.size() <= 2);
    }

    void noRedirectLeadsToAnotherServer()
    {
        const LocalTiles other;
        server_->respond = [&](TileId tile) {
            return LocalTiles::answer("302 Found",
                                      "Location: " + tileUrl(other.address(), tile).toEncoded() + "\r\n");
        };
        QVERIFY(drawn(source()).notice.contains("not followed"));
        QVERIFY(other.requests.isEmpty());
    }

    void coarserAndLargerTilesServeToo()
    {
        server_->respond = [](TileId tile) {
            return tile.zoom > 12 ? LocalTiles::answer("404 No", {})
                                  : LocalTiles::answer("200 OK", {}, LocalTiles::pictureOf(tile, 512));
        };
        const BasemapPicture picture = drawn(source());
        QCOMPARE(picture.notice, "");
        QCOMPARE(picture.image.pixel(200, 200), LocalTiles::colorAt({-1, 1}));
        QCOMPARE(picture.image.pixel(300, 300), LocalTiles::colorAt({1, -1}));
    }

    void badAddressesAreRefused()
    {
        for (const char* address :
             {"file:///{z}/{x}/{y}.png", "http://127.0.0.1/{z}/{x}.png", "http:///{z}/{x}/{y}",
              "http://127.0.0.1/{s}/{z}/{x}/{y}", "http://127.0.0.{x}/{z}/{y}"}) {
            QVERIFY2(!refusalOf([&] { checkTileAddress(address); }).isEmpty(), address);
        }
        QCOMPARE(tileUrl("http://127.0.0.1/{z}/{x}/{-y}", {3, 1, 2}).path(), "/3/1/5");
    }

    void exportsCarryTheAttributionAsText()
    {
        const Project project = placedFarm();
        QVERIFY(!svgOf(report::mapPicture(project, {.overlay = Overlay::None})).contains("<image"));
        const BasemapPtr basemap = tileBasemap({.address = server_->address(), .credit = "<b>Local</b>"});
        const QByteArray svg = whileServing([&] {
            return svgOf(report::mapPicture(project, {.overlay = Overlay::None, .basemap = basemap}));
        });
        QVERIFY(svg.contains("<image") && svg.contains("&lt;b&gt;Local&lt;/b&gt;"));
        QVERIFY(server_->requests.size() <= 48);

        report::Report composed = report::compose(project, {}, basemap);
        report::drawPlots(composed);
        const std::string html = whileServing([&] { return report::htmlOf(composed); });
        QVERIFY(html.find("Basemap: &lt;b&gt;Local&lt;/b&gt;") != std::string::npos);
    }

    void aChangedCodeAsksWhatIsMeant()
    {
        openWindow(placedFarm());
        const Project before = ui_->project();
        QDialog* dialog = typeSystem("EPSG:3857");
        QVERIFY(dialog != nullptr && labelsOf(*dialog).contains("distorts distances"));
        QVERIFY(!ui_->find("Reproject")->isEnabled());
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(ui_->project() == before);
        QTRY_COMPARE(qobject_cast<QLineEdit*>(ui_->find("Coordinate system"))->text(), "EPSG:32633");

        dialog = typeSystem("2180");
        QVERIFY(dialog != nullptr && labelsOf(*dialog).contains("turns by 3.24°"));
        QTest::mouseClick(ui_->find("Reproject"), Qt::LeftButton);
        QCOMPARE(ui_->project().site.crs, "EPSG:2180");
        QVERIFY(distance(ui_->at("T5"), test::inPolishGrid(siteDegrees)) < 80);
        QVERIFY(ui_->map.viewport().visible().contains(ui_->at("T5")));
        QCOMPARE(ui_->steps(), 1);
        ui_->workspace.document.undo();
        QVERIFY(ui_->project() == before);
        QVERIFY(ui_->map.viewport().visible().contains(ui_->at("T5")));

        QTRY_COMPARE(qobject_cast<QLineEdit*>(ui_->find("Coordinate system"))->text(), "EPSG:32633");
        QVERIFY(typeSystem("EPSG:32632") != nullptr);
        QTest::mouseClick(ui_->find("Only Relabel"), Qt::LeftButton);
        QCOMPARE(ui_->project().site.crs, "EPSG:32632");
        QVERIFY(ui_->project().layout == before.layout);
    }
};

QTEST_MAIN(BasemapTest)
#include "basemap_test.moc"
