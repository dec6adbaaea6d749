package dev.charmingrealm.sandbox.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import org.bukkit.entity.LivingEntity;
import org.bukkit.event.EventProperties;
import org.bukkit.event.entity.PotionSplashEvent;

public final class PotionSplashEventBodies {
    private PotionSplashEventBodies() {
    }

    public static Collection<LivingEntity> getAffectedEntities(PotionSplashEvent event) {
        return new ArrayList<>(intensities(event).keySet());
    }

    public static double getIntensity(PotionSplashEvent event, LivingEntity entity) {
        return intensities(event).getOrDefault(entity, 0.0);
    }

    public static void setIntensity(PotionSplashEvent event, LivingEntity entity, double intensity) {
        intensities(event).compute(entity, (key, before) -> intensity > 0 ? Math.min(intensity, 1) : null);
    }

    private static Map<LivingEntity, Double> intensities(PotionSplashEvent event) {
        return EventProperties.getOr(event, "intensities", null);
    }
}
