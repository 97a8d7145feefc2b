#include "methods/method_list.h"

#include "base/text.h"
#include "leeward/error.h"
#include "methods/methods.h"
#include "optimize/anneal.h"
#include "optimize/method.h"

namespace leeward {
namespace {

std::vector<Method> methods()
{
    return {annealMethod(),
            gridMethod(),
            boundaryGridMethod(),
            geneticBoundaryGridMethod(),
            greedyMethod(),
            sweepMethod(),
            geneticGridMethod(),
            deboMethod(),
            adremogMethod(),
            dpaMethod(),
            sqpMethod(),
            sqpWecMethod(),
            geneticSqpMethod(),
            pseudoGradientMethod(),
            geneticCoordinatesMethod(),
            cmaEsMethod(),
            patternSearchMethod(),
            epsMethod()};
}

template <class Item> std::string namesOf(const std::vector<Item>& items)
{
    std::string names;
    for (const Item& item : items) {
        names += (names.empty() ? "" : ", ") + item.name;
    }
    return names;
}

} // namespace

std::vector<MethodInfo> methodList()
{
    std::vector<MethodInfo> list;
    for (Method& method : methods()) {
        list.push_back(std::move(method.info));
    }
    return list;
}

Method findMethod(const std::string& name)
{
    for (Method& method : methods()) {
        if (method.info.name == name) {
            return std::move(method);
        }
    }
    throw Error(tr("There is no method \"%1\". Choose from: %2.", name, namesOf(methodList())));
}

std::map<std::string, double> resolveParameters(const MethodInfo& method,
                                                const std::map<std::string, double>& given)
{
    std::map<std::string, double> values;
    for (const MethodParameter& parameter : method.parameters) {
        values[parameter.name] = parameter.initial;
    }
    for (const auto& [name, value] : given) {
        const auto parameter = std::ranges::find(method.parameters, name, &MethodParameter::name);
        if (parameter == method.parameters.end()) {
            throw Error(
                method.parameters.empty()
                    ? tr("The method \"%1\" takes no parameters, but was given \"%2\".", method.name, name)
                    : tr("The method \"%1\" has no parameter \"%2\". It has: %3.", method.name, name,
                         namesOf(method.parameters)));
        }
        if (value < parameter->least || value > parameter->most) {
            throw Error(tr("The parameter \"%1\" is %2, but must be from %3 to %4.", name, value,
                           parameter->least, parameter->most));
        }
        if (parameter->kind != MethodParameter::Kind::Real && value != std::floor(value)) {
            throw Error(tr("The parameter \"%1\" is %2, but must be a whole number.", name, value));
        }
        values[name] = value;
    }
    return values;
}

} // namespace leeward
