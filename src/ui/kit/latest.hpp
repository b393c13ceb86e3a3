// A value computed from a key, off the interface thread when that takes long. Only the latest key
// matters: work for an older one is cancelled, and the last value stays until a new one is ready.
#pragma once

#include "analysis/picture.hpp"
#include "base/platform.hpp"
#include "ui/kit/pacer.hpp"

#include <future>
#include <memory>

namespace rasterlab::ui {

template <class Key, class Value> class Latest {
public:
    using Compute = Value (*)(const Key&, const CancelFlag*);

    explicit Latest(Compute compute) : compute_(compute) {}
    Latest(const Latest&) = delete;
    Latest& operator=(const Latest&) = delete;
    ~Latest() { cancel_ = true; }

    // Call it in every frame that shows the value. `quick` work is ready within the frame: it runs
    // on another core meanwhile, and reading the value waits for it.
    void want(const Key& key, bool quick, Pacer& pacer) {
        if (wanted_ != key) {
            finish_quick_task();
            wanted_ = key;
            wanted_since_ = seconds_now();
            fresh_ = false;
            cancel_ = true;
        }
        collect(pacer);
        if (fresh_)
            return;
        if (quick) {
            if (!quick_task_.valid())
                quick_task_ = std::async(std::launch::async, compute_, key, nullptr);
            return;
        }
        pacer.await_work();
        // During a drag the key changes with every frame, and starting would only slow it.
        if (!task_.valid() && seconds_now() - wanted_since_ > 0.04)
            start(key);
    }

    // Null at first.
    const std::shared_ptr<const Value>& value() const {
        finish_quick_task();
        return value_;
    }
    bool fresh() const { return fresh_ || quick_task_.valid(); }

private:
    void finish_quick_task() const {
        if (quick_task_.valid())
            keep(std::make_shared<const Value>(quick_task_.get()));
    }

    void keep(std::shared_ptr<const Value> value) const {
        value_ = std::move(value);
        fresh_ = true;
    }

    void start(const Key& key) {
        cancel_ = false;
        task_ = std::async(std::launch::async, [this, key]() -> std::shared_ptr<const Value> {
            platform::lower_thread_priority();
            try {
                return std::make_shared<const Value>(compute_(key, &cancel_));
            } catch (const Cancelled&) {
                return nullptr;
            }
        });
    }

    void collect(Pacer& pacer) {
        if (!task_.valid() || task_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            return;
        pacer.changed(); // what was laid out before this call has yet to see the value
        auto value = task_.get();
        if (!cancel_)
            keep(std::move(value));
    }

    Compute compute_;
    std::optional<Key> wanted_;
    double wanted_since_ = 0;
    mutable std::shared_ptr<const Value> value_;
    mutable bool fresh_ = false;
    mutable std::future<Value> quick_task_;
    CancelFlag cancel_ = false;
    std::future<std::shared_ptr<const Value>> task_; // last, so that it is waited for first
};

} // namespace rasterlab::ui
