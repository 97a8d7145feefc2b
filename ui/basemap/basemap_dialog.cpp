#include "basemap/basemap_dialog.h"

#include "basemap/tile_basemap.h"
#include "basemap/tile_cache.h"
#include "basemap/tile_client.h"
#include "document/background.h"
#include "document/workspace.h"
#include "style/text.h"
#include "widgets/labels.h"
#include "widgets/prompts.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace leeward::ui {
namespace {

class BasemapDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(BasemapDialog)
public:
    BasemapDialog(QWidget* parent, Workspace& workspace) : QDialog(parent), workspace_(workspace)
    {
        setWindowTitle(tr("Basemap"));
        form_->setVerticalSpacing(10);
        form_->setSizeConstraint(QLayout::SetFixedSize);
        addFields();
        statement_->setObjectName("statement");
        form_->addRow(statement_);
        form_->addRow(outcome_);
        addButtons();
        setLayout(form_);

        // What was typed is the user's own, and only fills the fields.
        const QSettings stored;
        for (const auto& [key, field] : storedFields()) {
            field->setText(stored.value(key).toString());
            connect(field, &QLineEdit::textChanged, this, &BasemapDialog::refresh);
        }
        finestZoom_->setValue(stored.value("basemap/finestZoom", TileServer().finestZoom).toInt());
        source_->setCurrentIndex(std::max(0, source_->findData(stored.value("basemap/source"))));
        connect(source_, &QComboBox::currentIndexChanged, this, &BasemapDialog::refresh);
        refresh();
    }

private:
    void addFields()
    {
        source_->addItem(tr("File on this computer"), "file");
        for (const TileServer& preset : presets_) {
            source_->addItem(preset.title, preset.address);
        }
        source_->addItem(tr("Other tile server"), "server");
        source_->setMinimumWidth(420);
        addField(tr("Source"), source_);

        auto* browse = new QPushButton(tr("Browse…"));
        browse->setAutoDefault(false);
        connect(browse, &QPushButton::clicked, this, [this] {
            const QStringList paths =
                askWhatToOpen(this, tr("Basemap"), tr("MBTiles and GeoTIFF (*.mbtiles *.tif *.tiff)"));
            file_->setText(paths.value(0, file_->text()));
        });
        fileRow_->addWidget(file_);
        fileRow_->addWidget(browse);
        file_->setAccessibleName(tr("File"));
        form_->addRow(tr("File"), fileRow_);
        fileCredit_->setPlaceholderText(tr("As the file states it"));
        addField(tr("Attribution"), fileCredit_);

        address_->setPlaceholderText("https://tiles.example.org/{z}/{x}/{y}.png");
        addField(tr("Address"), address_);
        serverCredit_->setPlaceholderText(tr("As the provider's terms ask"));
        addField(tr("Attribution"), serverCredit_);
        finestZoom_->setRange(0, TileServer::finestPossibleZoom);
        addField(tr("Finest zoom level"), finestZoom_);
    }

    void addField(const QString& label, QWidget* field)
    {
        field->setAccessibleName(label);
        form_->addRow(label, field);
    }

    void addButtons()
    {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        turnOn_ = buttons->addButton(tr("Turn On"), QDialogButtonBox::AcceptRole);
        QPushButton* clear = buttons->addButton(tr("Delete Stored Tiles"), QDialogButtonBox::ResetRole);
        clear->setAutoDefault(false);
        clear->setToolTip(tr("Up to %1 MB of servers' tiles are kept in %2.")
                              .arg(tileCacheMegabytes)
                              .arg(tileCacheFolder()));
        connect(clear, &QPushButton::clicked, this, [this] {
            const auto work = [](const std::stop_token&) {
                clearTileCache();
                return tr("The stored tiles were deleted.");
            };
            job_.follow(jobOf(
                work, [this](const QString& text) { tell(Notice::Kind::Good, text); }, onFailure()));
        });
        connect(buttons, &QDialogButtonBox::accepted, this, &BasemapDialog::turnOn);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        form_->addRow(buttons);
    }

    [[nodiscard]] std::vector<std::pair<const char*, QLineEdit*>> storedFields() const
    {
        return {{"basemap/file", file_},
                {"basemap/fileCredit", fileCredit_},
                {"basemap/address", address_},
                {"basemap/serverCredit", serverCredit_}};
    }

    [[nodiscard]] bool isFile() const { return source_->currentIndex() == 0; }
    [[nodiscard]] bool isOwnServer() const { return source_->currentIndex() == source_->count() - 1; }
    [[nodiscard]] TileServer server() const
    {
        return isOwnServer() ? TileServer{{},
                                          address_->text().trimmed(),
                                          serverCredit_->text().simplified(),
                                          finestZoom_->value()}
                             : presets_[static_cast<std::size_t>(source_->currentIndex() - 1)];
    }

    [[nodiscard]] QString whatIsSent() const
    {
        if (isFile()) {
            return tr("The file is read where it lies. Nothing is sent anywhere.");
        }
        const TileServer chosen = server();
        const QUrl url = tileUrl(chosen.address, {});
        QStringList lines = {
            tr("Leeward will ask %1 for the tiles of whatever the map or an export shows. That tells the "
               "server where your site is, your IP address and Leeward's version. Nothing else of the "
               "project "
               "is sent.")
                .arg(url.host().isEmpty() ? tr("this address") : url.host())};
        if (url.scheme() == u"http") {
            lines << tr("The connection is not encrypted, so others on its way can read the same.");
        }
        lines << tr("It goes off again when you open another project.")
              << (chosen.policy.isEmpty() ? tr("Check that the provider's terms allow your use.")
                                          : tr("The provider's terms: %1").arg(chosen.policy));
        return lines.join("\n\n");
    }

    void refresh()
    {
        job_.cancel();
        form_->setRowVisible(fileRow_, isFile());
        form_->setRowVisible(fileCredit_, isFile());
        for (QWidget* field : std::initializer_list<QWidget*>{address_, serverCredit_, finestZoom_}) {
            form_->setRowVisible(field, isOwnServer());
        }
        statement_->setKind(isFile() ? Notice::Kind::Info : Notice::Kind::Warning);
        statement_->setText(whatIsSent());
        const bool isPlaced = !workspace_.document.project().site.crs.empty();
        tell(Notice::Kind::Error,
             isPlaced ? QString() : whyNoBasemap() + u' ' + tr("Enter it on the Site page."));
        turnOn_->setEnabled(isPlaced && !(isFile() && file_->text().isEmpty()));
    }

    void tell(Notice::Kind kind, const QString& text)
    {
        outcome_->setKind(kind);
        outcome_->setText(text);
    }

    [[nodiscard]] std::function<void(const QString&)> onFailure()
    {
        return [this](const QString& reason) { tell(Notice::Kind::Error, reason); };
    }

    void turnOn()
    {
        if (!isFile()) {
            tell(Notice::Kind::Error, refusalOf([this] { finishWith(tileBasemap(server())); }));
            return;
        }
        const auto open = [path = std::filesystem::path(file_->text().toStdU16String()),
                           credit = fileCredit_->text().simplified()](const std::stop_token&) {
            return fileBasemap(path, credit);
        };
        job_.replace(jobOf(
            open, [this](const BasemapPtr& basemap) { finishWith(basemap); }, onFailure()));
    }

    void finishWith(const BasemapPtr& basemap)
    {
        QSettings stored;
        for (const auto& [key, field] : storedFields()) {
            stored.setValue(key, field->text());
        }
        stored.setValue("basemap/finestZoom", finestZoom_->value());
        stored.setValue("basemap/source", source_->currentData());
        workspace_.view.change(
            [&](MapSettings& settings) { settings.basemap = settings.chosenBasemap = basemap; });
        accept();
    }

    Workspace& workspace_;
    const std::vector<TileServer> presets_ = presetTileServers();
    QFormLayout* form_ = new QFormLayout;
    QComboBox* source_ = new QComboBox;
    QHBoxLayout* fileRow_ = new QHBoxLayout;
    QLineEdit* file_ = new QLineEdit;
    QLineEdit* fileCredit_ = new QLineEdit;
    QLineEdit* address_ = new QLineEdit;
    QLineEdit* serverCredit_ = new QLineEdit;
    QSpinBox* finestZoom_ = new QSpinBox;
    Notice* statement_ = new Notice(Notice::Kind::Info);
    Notice* outcome_ = new Notice(Notice::Kind::Error);
    QPushButton* turnOn_ = nullptr;
    LatestJob job_;
};

} // namespace

void askForBasemap(QWidget* parent, Workspace& workspace)
{
    BasemapDialog(parent, workspace).exec();
}

void showBasemap(QWidget* parent, Workspace& workspace, bool on)
{
    if (on && !workspace.view.settings().chosenBasemap) {
        askForBasemap(parent, workspace);
    } else {
        workspace.view.change(
            [on](MapSettings& settings) { settings.basemap = on ? settings.chosenBasemap : nullptr; });
    }
}

QString basemapTitle(const MapSettings& settings)
{
    return settings.chosenBasemap ? Text::tr("Basemap: %1").arg(settings.chosenBasemap->title())
                                  : Text::tr("Basemap");
}

} // namespace leeward::ui
