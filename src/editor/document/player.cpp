#include "editor/document/player.h"

namespace facetry {

Player::Player(Document& document) : m_document(document) {
    m_ticks.setTimerType(Qt::PreciseTimer);
    m_ticks.setInterval(16);
    connect(&m_ticks, &QTimer::timeout, this, &Player::advance);
    connect(&document, &Document::playheadChanged, this, [this] {
        const std::vector<Clip>& clips = m_document.scene().clips;
        const Index clip = m_document.playhead().clip;
        m_name = clip < clips.size() ? clips[clip].name : QString();
        if (const bool playing = m_document.playhead().playing; playing != m_ticks.isActive()) {
            m_sinceTick.start();
            playing ? m_ticks.start() : m_ticks.stop();
        }
    });
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Structure)) {
            findClipAgain();
        }
    });
}

double Player::length() const {
    const std::vector<Clip>& clips = m_document.scene().clips;
    return m_document.playhead().clip < clips.size() ? clips[m_document.playhead().clip].seconds() : 0;
}

void Player::choose(Index clip) {
    const std::vector<Clip>& clips = m_document.scene().clips;
    Playhead playhead = m_document.playhead();
    const bool exists = clip < clips.size();

    playhead.clip = exists ? clip : NoIndex;
    playhead.seconds = 0;
    playhead.playing = playhead.playing && exists;
    m_document.setPlayhead(playhead);
}

void Player::findClipAgain() {
    const std::vector<Clip>& clips = m_document.scene().clips;
    const Playhead before = m_document.playhead();
    const bool stayed = before.clip == NoIndex || (before.clip < clips.size() && clips[before.clip].name == m_name);
    choose(stayed ? before.clip : static_cast<Index>(std::ranges::find(clips, m_name, &Clip::name) - clips.begin()));
    Playhead playhead = m_document.playhead();
    playhead.seconds = std::min(before.seconds, length());
    m_document.setPlayhead(playhead);
}

void Player::setPlaying(bool playing) {
    if (playing && m_document.playhead().clip == NoIndex) {
        choose(0);
    }
    Playhead playhead = m_document.playhead();
    playhead.playing = playing && playhead.clip != NoIndex;
    playhead.seconds = playing && playhead.seconds >= length() ? 0 : playhead.seconds;
    m_document.setPlayhead(playhead);
}

void Player::seek(double seconds) {
    if (m_document.playhead().clip == NoIndex) {
        choose(0);
    }
    Playhead playhead = m_document.playhead();
    playhead.playing = false;
    playhead.seconds = std::clamp(seconds, 0.0, length());
    m_document.setPlayhead(playhead);
}

void Player::step(int steps) {
    seek((std::round(m_document.playhead().seconds * StepsPerSecond) + steps) / StepsPerSecond);
}

void Player::advance() {
    Playhead playhead = m_document.playhead();
    playhead.seconds += m_speed * static_cast<double>(m_sinceTick.restart()) / 1000;
    if (playhead.seconds >= length()) {
        playhead.playing = m_looping;
        playhead.seconds = m_looping && length() > 0 ? std::fmod(playhead.seconds, length()) : length();
    }
    m_document.setPlayhead(playhead);
}

} // namespace facetry
