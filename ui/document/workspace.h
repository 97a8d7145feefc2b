#pragma once

#include "document/document.h"
#include "document/live_evaluation.h"
#include "document/run_controller.h"
#include "document/study_controller.h"
#include "document/view_state.h"

namespace leeward::ui {

/// All that one window's widgets share. It outlives them, and stays the same when another project opens.
struct Workspace {
    Document document;
    LiveEvaluation evaluation{document};
    RunController runs{document};
    ViewState view;
    StudyController studies{document, view};
};

} // namespace leeward::ui
