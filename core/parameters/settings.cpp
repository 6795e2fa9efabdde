#include "core/parameters/settings.hpp"

#include "core/base/json.hpp"
#include "core/parameters/parameter.hpp"

#include <stdexcept>

namespace snapyard {
namespace {

/// The value as it would come back from a file, so that settings hold nothing that could not be saved and opened.
Value checked(const Parameter& parameter, const Value& value) {
  const Json json = valueToJson(parameter, value);
  return readValue(parameter, Field(json, parameter.name));
}

} // namespace

Settings::Settings(const ParameterSet& parameters) : parameters_(&parameters) {
  values_.reserve(parameters.size());
  for (const Parameter& parameter : parameters) {
    values_.push_back(parameter.initial);
    if (!options_.has_value() && parameter.field.defaults != nullptr) options_ = parameter.field.defaults();
  }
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

const Parameter& Settings::parameterAt(std::ptrdiff_t offset) const {
  for (const Parameter& parameter : *parameters_)
    if (parameter.field.get != nullptr && parameter.field.offset == offset) return parameter;
  throw std::out_of_range("no parameter is bound to this field");
}

void Settings::store(std::size_t index, Value value) {
  const Parameter& parameter = (*parameters_)[index];
  if (const Binding& field = parameter.field; field.put != nullptr)
    field.put(static_cast<char*>(field.addressIn(options_)) + field.offset, value, parameter.choices);
  values_[index] = std::move(value);
}

void Settings::set(std::string_view name, const Value& value) {
  const std::size_t index = indexOf(name);
  store(index, checked((*parameters_)[index], value));
}

void Settings::assignFrom(const void* options) {
  Settings next = *this;
  for (std::size_t index = 0; index < values_.size(); ++index) {
    const Parameter& parameter = (*parameters_)[index];
    if (parameter.field.get == nullptr) continue;
    const Value value =
        parameter.field.get(static_cast<const char*>(options) + parameter.field.offset, parameter.choices);
    if (value != values_[index]) next.store(index, checked(parameter, value));
  }
  *this = std::move(next);
}

void Settings::read(const Field& object) {
  object.allowFields(names());
  for (const Parameter& parameter : *parameters_)
    if (const auto field = object.find(parameter.name)) store(indexOf(parameter.name), readValue(parameter, *field));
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
