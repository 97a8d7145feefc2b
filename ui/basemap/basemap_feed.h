#pragma once

#include "basemap/basemap_source.h"
#include "document/latest_job.h"

#include <QTimer>

#include <optional>

namespace leeward::ui {

struct Workspace;

/// Keeps the live map's basemap up with its view, off the GUI thread. Until a new picture comes, the last one
/// still holds for its piece of ground.
class BasemapFeed : public QObject {
public:
    /// `changed` is called for each new picture.
    BasemapFeed(Workspace& workspace, std::function<void()> changed);

    /// What the map shows, and in how many of the screen's own pixels. Cheap enough for every frame.
    void show(const Box& box, QSizeF pixels);

    [[nodiscard]] const BasemapPicture& picture() const { return picture_; }
    /// The picture is all that there will be for this view.
    [[nodiscard]] bool isSettled() const { return settled_; }

private:
    void followWorkspace();
    void followSite();
    void dropServer();
    void take(const BasemapPicture& picture, bool whole);
    void schedule();
    void request();

    Workspace& workspace_;
    std::function<void()> changed_;
    BasemapPtr source_;
    io::MapFrame frame_;
    BasemapPicture picture_;
    bool settled_ = true;
    /// In degrees: where the site was when the user agreed to a server.
    std::optional<Point> agreedPlace_;
    QTimer pace_;
    QTimer retry_;
    int retries_ = 0;
    LatestJob job_;
};

} // namespace leeward::ui
