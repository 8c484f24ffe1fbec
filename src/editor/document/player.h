#pragma once

#include "editor/document/document.h"

#include <QElapsedTimer>
#include <QTimer>

namespace facetry {

/// Moves the document's playhead through time.
class Player : public QObject {
public:
    static constexpr double StepsPerSecond = 30;

    explicit Player(Document& document);

    /// NoIndex is the rest pose.
    void choose(Index clip);
    /// With no clip chosen, it starts the first.
    void setPlaying(bool playing);
    void seek(double seconds);
    void step(int steps);
    void setLooping(bool looping) { m_looping = looping; }
    void setSpeed(double speed) { m_speed = speed; }
    /// Of the chosen clip.
    double length() const;

private:
    void advance();
    /// A reload or an edit may have moved the clip, or taken it away.
    void findClipAgain();

    Document& m_document;
    QTimer m_ticks{this};
    QElapsedTimer m_sinceTick;
    QString m_name;

    double m_speed = 1;
    bool m_looping = true;
};

} // namespace facetry
