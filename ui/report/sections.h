#pragma once

#include "charts/measures.h"
#include "document/map_settings.h"
#include "inner/evaluation.h"
#include "report/report.h"

#include <stop_token>

// Each section is a function of the subject. To add one, write it and list it in compose.cpp. A section
// without blocks is left out.

namespace leeward {
struct StudyRecord;
}

namespace leeward::ui {
struct SettingGroup;
}

namespace leeward::ui::report {

struct Subject {
    const Project& project;
    const Evaluator& evaluator;
    /// Of the project's layout.
    const Evaluation& evaluation;
    /// Long work gives up when asked to; the report is then thrown away.
    std::stop_token stop;
    /// Under its maps. May be null.
    BasemapPtr basemap;

    [[nodiscard]] MeasureStyle style(Measure measure) const { return styleOf(measure, project.economics); }
    /// With its unit.
    [[nodiscard]] QString figure(Measure measure) const
    {
        return style(measure).withUnit(valueOf(measure, evaluation));
    }
};

// What the farm achieves.
Section summarySection(const Subject& subject);
Section energySection(const Subject& subject);
Section uncertaintySection(const Subject& subject);
Section economicsSection(const Subject& subject);
Section constraintsSection(const Subject& subject);
Section layersSection(const Subject& subject);
Section turbineListSection(const Subject& subject);

/// The chapter of one of the project's terms, by its index.
Section termSection(const Subject& subject, std::size_t index);

/// May change the chapter of the term with that key. It comes from the layer above, which knows the terms.
using ChapterReviser = void (*)(std::string_view key, const Subject& subject, Section& section);
void reviseChaptersWith(ChapterReviser reviser);

// How sure that is, and how it compares.
Section wakeModelsSection(const Subject& subject);
Section layoutsSection(const Subject& subject);

// The project's studies.
Section countSection(const Subject& subject);
Section priceSection(const Subject& subject);
Section turbineStudySection(const Subject& subject);
Section raceSection(const Subject& subject);
Section stagesSection(const Subject& subject);

/// Opens a section that has figures with the stand-ins that they rest on, if any.
void markStandIns(Section& section, StandIns standIns);

/// Begins with what a reader must know before trusting a study's results.
Section studySection(const QString& title, bool stale, const std::vector<std::string>& warnings);
Paragraph provenance(const QString& methods, const OptimizeOptions& options, const StudyRecord& record);

// What went in.
Section windSection(const Subject& subject);
Section turbineTypesSection(const Subject& subject);
Section assumptionsSection(const Subject& subject);

Illustration mapIllustration(const Subject& subject, const MapSettings& settings, const QString& title);

/// The `first` rows, and then each setting that applies, apart from tables.
Table settingsTable(const Project& project, std::vector<QStringList> first,
                    const std::vector<SettingGroup>& groups);

/// The title of the preset that the model equals, or else says that it is the user's own.
QString titleOf(const WakeModel& model);

} // namespace leeward::ui::report
