#include "core/parameters/settings.hpp"

#include "core/base/json.hpp"

#include <stdexcept>

namespace snapyard {

Settings::Settings(const ParameterSet& parameters) : parameters_(&parameters) {
  for (const Parameter& parameter : parameters) values_.push_back(parameter.initial);
}

const Parameter* Settings::find(std::string_view name) const {
  for (const Parameter& parameter : *parameters_)
    if (parameter.name == name) return &parameter;
  return nullptr;
}

Names Settings::names() const {
  Names all;
  for (const Parameter& parameter : *parameters_) all.push_back(parameter.name);
  return all;
}

std::size_t Settings::indexOf(std::string_view name) const {
  const Parameter* parameter = find(name);
  if (parameter == nullptr) throw std::out_of_range(unknownName("parameter", name, names()));
  return static_cast<std::size_t>(parameter - parameters_->data());
}

void Settings::set(std::string_view name, const Value& value) {
  const std::size_t index = indexOf(name);
  const Parameter& parameter = (*parameters_)[index];
  const Json json = valueToJson(parameter, value);
  values_[index] = readValue(parameter, Field(json, parameter.name));
}

Json Settings::data(std::string_view name) const { return parseJson(text(name)); }

void Settings::setData(std::string_view name, const Json& data) {
  const std::size_t index = indexOf(name);
  values_[index] = readValue((*parameters_)[index], Field(data, std::string(name)));
}

void Settings::read(const Field& object) {
  object.allowFields(names());
  for (const Parameter& parameter : *parameters_)
    if (const auto field = object.find(parameter.name)) values_[indexOf(parameter.name)] = readValue(parameter, *field);
}

bool Settings::isUsed(const Parameter& parameter) const {
  const Condition& condition = parameter.usedWhen;
  if (condition.name.empty()) return true;
  const std::size_t index = indexOf(condition.name);
  return contains(condition.values, valueToText((*parameters_)[index], values_[index]));
}

bool Settings::isWritten(const Parameter& parameter) const {
  if (parameter.droppedWhenUnused && !isUsed(parameter)) return false;
  return parameter.alwaysWritten || value(parameter.name) != parameter.initial;
}

Json Settings::toJson() const {
  Json object = Json::object();
  for (const Parameter& parameter : *parameters_)
    if (isWritten(parameter)) object[parameter.name] = valueToJson(parameter, value(parameter.name));
  return object;
}

} // namespace snapyard
