#pragma once

#include "window/map_card.h"
#include "window/menus.h"

#include <QCoreApplication>
#include <QTimer>

class QLabel;
class QPushButton;
class QToolButton;

namespace leeward::ui {

/// The one thing that the map has to say: why an edit was refused, what one took away, an outline to repair,
/// or what to do next.
class MapBanner : public MapCard {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::MapBanner)
public:
    explicit MapBanner(const MenuContext& context);

    /// Shows for some seconds, or until the next edit.
    void warn(const QString& text);
    /// The same with a button for that action.
    void offer(const QString& text, const QString& action);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Message {
        QString text;
        bool warning = false;
        /// The name of an action that answers it.
        QString action;
        bool operator==(const Message&) const = default;
    };

    [[nodiscard]] Message message() const;
    void tell(const QString& news);
    void refresh();
    void place();

    MenuContext context_;
    Message shown_;
    Message warning_;
    QTimer warningTime_;
    /// What the latest step took away. It waits, since a long run may end while nobody looks.
    QString news_;

    QLabel* icon_;
    QLabel* label_;
    QPushButton* button_;
    QToolButton* dismiss_;
};

} // namespace leeward::ui
