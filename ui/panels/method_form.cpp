#include "panels/method_form.h"

#include "document/alternatives.h"
#include "forms/bindings.h"
#include "style/text.h"

#include <tuple>

namespace leeward::ui {
namespace {

void addParameter(Form& form, Document& document, const MethodParameter& parameter)
{
    const Binding<double> value = bindWith<double>(
        document,
        [parameter](const Project& project) {
            const auto& given = project.optimization.parameters;
            return given.contains(parameter.name) ? given.at(parameter.name) : parameter.initial;
        },
        [parameter](Project& project, double number) {
            // Only departures from the default are saved, so a project gains from better defaults.
            project.optimization.parameters.erase(parameter.name);
            if (number != parameter.initial) {
                project.optimization.parameters[parameter.name] = number;
            }
        });
    if (parameter.kind == MethodParameter::Kind::Flag) {
        form.flag(toQt(parameter.title), {[value] { return value.get() != 0; }, value.set});
    } else {
        const bool whole = parameter.kind == MethodParameter::Kind::Integer;
        const double step = whole || parameter.most - parameter.least > 20 ? 1 : 0.01;
        form.number(toQt(parameter.title),
                    {.least = parameter.least, .most = parameter.most, .step = step, .whole = whole}, value);
    }
    form.explain(toQt(parameter.summary));
}

} // namespace

void addMethodPicker(Form& form, Document& document, const std::vector<MethodInfo>& methods)
{
    Options options;
    for (auto first = methods.begin(); first != methods.end(); ++first) {
        if (std::ranges::find(methods, first->group, &MethodInfo::group) != first) {
            continue;
        }
        if (!first->group.empty()) {
            options.push_back({toQt(first->group)});
        }
        for (const MethodInfo& method : methods) {
            if (method.group == first->group) {
                options.push_back({toQt(method.title), toQt(method.name), toQt(method.summary)});
            }
        }
    }
    const Binding<QVariant> chosen = bindWith<QVariant>(
        document, [](const Project& project) { return toQt(project.optimization.method); },
        [&document](Project& project, const QVariant& name) {
            using Tuned = std::pair<std::string, std::map<std::string, double>>;
            const std::string wanted = name.toString().toStdString();
            OptimizeOptions& search = project.optimization;
            std::tie(search.method, search.parameters) =
                document.aside<Alternatives<Tuned>>("method").switchFrom(
                    {search.method, search.parameters}, Kept::Always,
                    [&](const Tuned& each) { return each.first == wanted; },
                    [&](const Tuned&) {
                        return Tuned{wanted, {}};
                    });
        });
    form.wide().choice(
        Text::tr("Method"), [options] { return options; }, chosen, Text::tr("Choose a method"));
    form.note([options, chosen] {
        const auto option = std::ranges::find(options, chosen.get(), &Option::value);
        return option != options.end() ? option->help
                                       : Text::tr("There is no method “%1”.").arg(chosen.get().toString());
    });
}

void addMethodOptions(Form& form, Document& document, const std::vector<MethodInfo>& methods)
{
    const auto options = [&document]() -> const OptimizeOptions& { return document.project().optimization; };
    form.section(Text::tr("Options of the method"), Form::Fold::Closed, [methods, options] {
        const auto method = std::ranges::find(methods, options().method, &MethodInfo::name);
        return method != methods.end() && !method->parameters.empty();
    });
    for (const MethodInfo& method : methods) {
        form.onlyIf([options, name = method.name] { return options().method == name; });
        for (const MethodParameter& parameter : method.parameters) {
            addParameter(form, document, parameter);
        }
    }
    form.onlyIf([options] { return !options().parameters.empty(); });
    form.buttons({{Text::tr("Back to the defaults"), [&document] {
                       editOrRefuse(document, {Text::tr("Reset method options")},
                                    [](Project& project) { project.optimization.parameters.clear(); });
                   }}});
}

} // namespace leeward::ui
