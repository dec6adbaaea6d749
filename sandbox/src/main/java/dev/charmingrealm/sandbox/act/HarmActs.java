package dev.charmingrealm.sandbox.act;

import static org.bukkit.event.entity.EntityDamageEvent.DamageCause.BLOCK_EXPLOSION;
import static org.bukkit.event.entity.EntityDamageEvent.DamageCause.ENTITY_ATTACK;
import static org.bukkit.event.entity.EntityDamageEvent.DamageCause.ENTITY_EXPLOSION;
import static org.bukkit.event.entity.EntityDamageEvent.DamageCause.LIGHTNING;
import static org.bukkit.event.entity.EntityDamageEvent.DamageCause.PROJECTILE;

import dev.charmingrealm.sandbox.boot.NotModelled;
import dev.charmingrealm.sandbox.entity.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bukkit.Color;
import org.bukkit.entity.AreaEffectCloud;
import org.bukkit.entity.Entity;
import org.bukkit.entity.LightningStrike;
import org.bukkit.entity.LivingEntity;
import org.bukkit.entity.Projectile;
import org.bukkit.entity.ThrownPotion;
import org.bukkit.event.entity.AreaEffectCloudApplyEvent;
import org.bukkit.event.entity.EntityCombustByEntityEvent;
import org.bukkit.event.entity.LingeringPotionSplashEvent;
import org.bukkit.event.entity.PotionSplashEvent;
import org.bukkit.event.weather.LightningStrikeEvent;
import org.bukkit.potion.PotionEffect;
import org.bukkit.potion.PotionEffectType;

/** Harm, by hand and from afar. A victim is a kind of entity, or an online player. */
final class HarmActs {
    static final List<Act> ALL = List.of(
        new Act("attack <victim>", "EntityHuman", s -> s.hurt(s.player, s.subject(s.first()), ENTITY_ATTACK, 1)),
        new Act("set-alight <victim>", "EntityHuman",
            s -> s.raise(new EntityCombustByEntityEvent(s.player, s.subject(s.first()), 1))),
        new Act("set-wolf-on <victim>", "EntityLiving",
            s -> s.hurt(s.playersOwn("wolf", Entity.class), s.subject(s.first()), ENTITY_ATTACK, 1)),
        new Act("blow-up <victim> <tnt-or-creeper>", "Explosion", s -> s.hurt(s.playersOwn(s.second(), Entity.class),
            s.subject(s.first()), s.second().equals("tnt") ? BLOCK_EXPLOSION : ENTITY_EXPLOSION, 1)),
        new Act("launch <projectile>", "WorldServer", s -> s.launch(s.playersOwn(s.first(), Projectile.class))),
        new Act("shoot <victim>", "WorldServer, IProjectile, EntityArrow",
            s -> shoot(s, "arrow", s.subject(s.first()))),
        new Act("shoot-block <block>", "WorldServer, IProjectile, BlockChorusFlower, PointedDripstoneBlock", s -> {
            Projectile trident = s.playersOwn("trident", Projectile.class);
            boolean breaks = List.of("chorus_flower", "pointed_dripstone").contains(s.first());
            return s.launch(trident) && s.hit(trident, null, s.set(s.first())) && (!breaks || s.changeBlock(trident));
        }),
        new Act("channel <struck> <bystander>", "IProjectile, EntityThrownTrident, WorldServer, Entity", s -> {
            LightningStrike bolt = s.subject("lightning_bolt", LightningStrike.class);
            return shoot(s, "trident", s.subject(s.first()))
                && s.raise(new LightningStrikeEvent(s.place.getWorld(), bolt, LightningStrikeEvent.Cause.TRIDENT))
                && s.hurt(bolt, s.subject(s.second()), LIGHTNING, 1);
        }),
        new Act("splash <victim> <effect>", "WorldServer, EntityPotion", s -> {
            ThrownPotion potion = potion(s);
            LivingEntity victim = s.subject(s.first(), LivingEntity.class);
            return s.launch(potion) && s.raise(new PotionSplashEvent(potion, new HashMap<>(Map.of(victim, 1.0))),
                event -> !event.isCancelled() && event.getIntensity(victim) > 0);
        }),
        new Act("linger <victim> <effect>", "WorldServer, EntityPotion, EntityAreaEffectCloud", s -> {
            ThrownPotion potion = potion(s);
            AreaEffectCloud cloud = s.playersOwn("area_effect_cloud", AreaEffectCloud.class);
            List<LivingEntity> victims = new ArrayList<>(List.of(s.subject(s.first(), LivingEntity.class)));
            return s.launch(potion) && s.raise(new LingeringPotionSplashEvent(potion, cloud))
                && s.raise(new AreaEffectCloudApplyEvent(cloud, victims),
                    event -> !event.isCancelled() && !event.getAffectedEntities().isEmpty());
        }));

    private HarmActs() {
    }

    private static boolean shoot(Scene s, String kind, Entity victim) {
        Projectile shot = s.playersOwn(kind, Projectile.class);
        return s.launch(shot) && s.hit(shot, victim, null) && s.hurt(shot, victim, PROJECTILE, 1);
    }

    /** The effect goes by its name in the API, such as `poison` or `heal`. */
    private static ThrownPotion potion(Scene s) {
        ThrownPotion potion = s.playersOwn("potion", ThrownPotion.class);
        Figure.of(potion).effects.add(new PotionEffect(new NamedEffect(s.second().toUpperCase(Locale.ROOT)), 1, 0));
        return potion;
    }

    private static final class NamedEffect extends PotionEffectType {
        private final String name;

        NamedEffect(String name) {
            super(0, null);
            this.name = name;
        }

        @Override
        public String getName() {
            return name;
        }

        @Override
        @SuppressWarnings("deprecation")
        public double getDurationModifier() {
            throw new NotModelled("the duration of an effect");
        }

        @Override
        public boolean isInstant() {
            throw new NotModelled("the duration of an effect");
        }

        @Override
        public Color getColor() {
            throw new NotModelled("the colour of an effect");
        }
    }
}
