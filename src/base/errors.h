#pragma once

#include "base/text.h"

#include <QString>

#include <stdexcept>

namespace facetry {

/// A failure with a message for the user.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    QString message() const { return QString::fromUtf8(what()); }
};

/// A wrong option or look: the fault is in what was asked, not in a model file.
class UsageError : public Error {
public:
    using Error::Error;
};

class Cancelled : public Error {
public:
    Cancelled() : Error(Text::tr("Cancelled.")) {}
};

/// The message for any exception that is being handled.
inline QString describe(const std::exception& failure) {
    const bool memory = dynamic_cast<const std::bad_alloc*>(&failure) != nullptr ||
                        dynamic_cast<const std::length_error*>(&failure) != nullptr;
    return memory ? Text::tr("There is not enough memory.") : QString::fromUtf8(failure.what());
}

} // namespace facetry
