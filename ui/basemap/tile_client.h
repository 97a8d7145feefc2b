#pragma once

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QImage>
#include <QThread>
#include <QUrl>

#include <compare>
#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>
#include <stop_token>
#include <vector>

class QNetworkAccessManager;
class QNetworkReply;

namespace leeward::ui {

/// Counted from the northwest.
struct TileId {
    int zoom = 0;
    int x = 0;
    int y = 0;
    auto operator<=>(const TileId&) const = default;
};

/// With neither an image nor a failure, the server has said that there is no such tile.
struct Tile {
    static constexpr int side = 256;

    QImage image;
    /// A sentence for the user.
    QString failure;

    [[nodiscard]] bool isAbsent() const { return image.isNull() && failure.isEmpty(); }
};

/// Fills in an address's {z}, {x}, and {y} or {-y}.
QUrl tileUrl(QString address, TileId tile);

/// The only code that uses the network. It fetches and decodes the tiles of one server on a thread of its
/// own, and only while someone wishes for them. Safe to share between threads.
class TileClient {
    Q_DECLARE_TR_FUNCTIONS(TileClient)
public:
    /// Two is what OpenStreetMap's tile policy has long allowed.
    static constexpr std::size_t mostRequests = 2;
    static constexpr qint64 mostReplyBytes = 4 << 20;

    explicit TileClient(QString address);
    ~TileClient();
    TileClient(const TileClient&) = delete;
    TileClient& operator=(const TileClient&) = delete;

    /// Tiles that someone waits for. Requests that no wish holds any more are canceled.
    class Wish {
    public:
        explicit Wish(TileClient& client) : client_(client) {}
        ~Wish() { set({}); }
        Wish(const Wish&) = delete;
        Wish& operator=(const Wish&) = delete;

        /// The most urgent first.
        void set(std::vector<TileId> tiles);
        /// Until any tile has come or failed since the last wait, or for so long.
        void wait(const std::stop_token& stop, std::chrono::milliseconds longest);

    private:
        TileClient& client_;
        std::uint64_t seenArrivals_ = 0;
    };

    /// Nothing if it has not come yet, or if it is time to try again.
    [[nodiscard]] std::optional<Tile> find(TileId id);

private:
    struct Entry {
        Tile tile;
        QDeadlineTimer life;
        std::uint64_t lastUse = 0;
    };

    // These run on the client's thread.
    void startWished();
    void cancelUnwished();
    void start(TileId id);
    void finish(TileId id, QNetworkReply& reply);
    void fail(TileId id, const QString& reason);
    void store(TileId id, Tile tile, QDeadlineTimer life);
    [[nodiscard]] std::vector<TileId> wished();

    const QString address_;

    std::mutex mutex_;
    std::condition_variable_any arrived_;
    std::uint64_t arrivals_ = 0;
    std::uint64_t uses_ = 0;
    std::map<TileId, Entry> tiles_;
    std::map<const Wish*, std::vector<TileId>> wishes_;

    QThread thread_;
    /// It and all below belong to that thread.
    QObject* worker_;
    QNetworkAccessManager* network_ = nullptr;
    std::map<TileId, QNetworkReply*> requests_;
    /// A server that cannot be reached, or that turns requests down, is left alone for a while.
    QDeadlineTimer pause_;
    QString pauseReason_;
};

} // namespace leeward::ui
