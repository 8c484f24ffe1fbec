#pragma once

#include "editor/document/document.h"

namespace facetry {

/// Carries the way that the user looks at a model over to the next one, and to the next start: the look, the side
/// that the camera is on, and the clip. Documents have their own, and take no part.
class LookMemory {
public:
    explicit LookMemory(Document& document);

    /// For a job to call before the first model is shown. The stored look may name files that are slow to read.
    std::function<void()> preparation() const;

    /// Call before the document is replaced or closed.
    void note();
    /// Gives a model the remembered look, or else `first`, and the remembered viewpoint.
    void dress(Project& project, const Look& first, const QString& source, double aspect) const;

    enum class Subject { Document, Model, ModelWithItsOwnLook };
    /// Call when the document has been replaced.
    void follow(Subject subject);
    /// Forgets all, and shows the present model as a first start would.
    void reset(double aspect);

private:
    using Stored = Lazy<std::optional<Look>>;

    static const std::optional<Look>& read(const Stored& stored, const QByteArray& json);

    Document& m_document;
    QByteArray m_json;
    std::shared_ptr<const Stored> m_stored = std::make_shared<Stored>();
    std::optional<Look> m_atStart; ///< Of the present model. Nothing for a document.
};

} // namespace facetry
